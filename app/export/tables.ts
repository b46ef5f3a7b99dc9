import type { Naming } from "../render/tikz/figure.ts";
import { latexText, portable } from "../render/tikz/latex-text.ts";
import { texFile } from "../render/tikz/tex-file.ts";
import { asPrinted, type Column } from "../views/newton/iteration-columns.ts";

/** More rows than this do not fit on a page. */
const MOST_ROWS_ON_A_PAGE = 40;

const rowsOf = (columns: readonly Column[], format: (value: number) => string): string[][] =>
  columns[0].values.map((_, k) => [String(k), ...columns.map(({ values }) => format(values[k]))]);

/** A spreadsheet would run a cell that begins like a formula. */
function csvText(text: string): string {
  const inert = /^\s*[=+@-]/.test(text) ? `'${text}` : text;
  return /[",;\s]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Every digit of every number, after RFC 4180. */
export function csvTable(columns: readonly Column[]): string {
  const head = ["k", ...columns.map(({ name }) => csvText(name))];
  const text = [head, ...rowsOf(columns, String)].map((row) => `${row.join(",")}\r\n`).join("");
  // Excel reads UTF-8 only after this mark, and other programs can do without it.
  return /[^\0-\x7f]/.test(text) ? `\ufeff${text}` : text;
}

function latexNumber(value: number): string {
  if (Number.isFinite(value)) return asPrinted(value).replace(/^-/, "$-$");
  return Number.isNaN(value) ? "NaN" : `$${value < 0 ? "-" : ""}\\infty$`;
}

/** The paper marks each column with the step: ‖M(zᵏ)‖ and x₁ᵏ. */
function heading({ name, tex, kind }: Column): string {
  const stepped = kind === "variable" ? `${tex}^k` : name === "residual" ? "\\|M(z^k)\\|" : tex;
  return `\\multicolumn{1}{c}{$${portable(stepped)}$}`;
}

/** The table as the paper prints its own. */
export function latexTable(columns: readonly Column[], { title, stem }: Naming): string {
  const line = (cells: readonly string[]) => `${cells.join(" & ")} \\\\`;
  const head = ["\\hline", line(["$k$", ...columns.map(heading)]), "\\hline"];
  const rows = rowsOf(columns, latexNumber).map(line);
  const layout = `{r|${"r".repeat(columns.length)}}`;
  const caption = `\\caption{${latexText(title)}}`;
  const long = rows.length > MOST_ROWS_ON_A_PAGE;
  const body = long
    ? [
        `\\begingroup\\footnotesize\\begin{longtable}${layout}`,
        ...[...head, "\\endhead", ...rows, "\\hline", caption],
        "\\end{longtable}\\endgroup",
      ]
    : [
        "\\begin{table}[htbp]\\centering",
        "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%",
        ...[`\\begin{tabular}${layout}`, ...head, ...rows, "\\hline", "\\end{tabular}}", caption],
        "\\end{table}",
      ];
  const packages = `\\usepackage{amsmath,${long ? "longtable" : "graphicx"}}`;
  return texFile({
    title,
    usage: [packages, `\\input{${stem}}`],
    preamble: ["\\documentclass{article}", packages, "\\usepackage[margin=15mm]{geometry}\\pagestyle{empty}"],
    body: body.join("\n"),
  });
}
