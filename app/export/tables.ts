import type { Naming } from "../render/tikz/figure.ts";
import { latexText, portable } from "../render/tikz/latex-text.ts";
import { texFile } from "../render/tikz/tex-file.ts";
import { asPrinted, type Column } from "../views/newton/iteration-columns.ts";

/** More rows than this do not fit on a page. */
const MOST_ROWS_ON_A_PAGE = 40;

const PACKAGES = "\\usepackage{amsmath,graphicx}";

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

/** A sign hangs to the left, so that the digits of a column line up. */
function latexNumber(value: number): string {
  if (Number.isFinite(value)) return asPrinted(value).replace(/^-/, () => "\\llap{$-$}");
  return Number.isNaN(value) ? "NaN" : `$${value < 0 ? "-" : ""}\\infty$`;
}

/** The paper marks each column with the step: ‖M(zᵏ)‖ and x₁ᵏ. */
function heading({ name, tex, kind }: Column): string {
  const stepped = kind === "variable" ? `${tex}^k` : name === "residual" ? "\\|M(z^k)\\|" : tex;
  return `\\multicolumn{1}{c}{$${portable(stepped)}$}`;
}

/** The table as the paper prints its own. A wide one shrinks to the line, and a long one continues on further pages. */
export function latexTable(columns: readonly Column[], { title, stem }: Naming): string {
  const line = (cells: readonly string[]) => `${cells.join(" & ")} \\\\`;
  const rows = rowsOf(columns, latexNumber).map(line);
  const pages = Math.ceil(rows.length / MOST_ROWS_ON_A_PAGE);
  const perPage = Math.ceil(rows.length / pages);
  const part = (page: number) => [
    "\\begin{table}[htbp]\\centering",
    "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%",
    `\\begin{tabular}{r|*{${columns.length}}{@{\\quad}l@{\\ }}}`,
    "\\hline",
    line(["\\rule[-1ex]{0pt}{3.6ex}$k$", ...columns.map(heading)]),
    "\\hline",
    ...rows.slice(page * perPage, (page + 1) * perPage),
    "\\hline",
    "\\end{tabular}}",
    page ? `\\addtocounter{table}{-1}\\caption[]{${latexText(title)} (continued)}` : `\\caption{${latexText(title)}}`,
    "\\end{table}",
  ];
  return texFile({
    title,
    usage: [PACKAGES, `\\input{${stem}}`],
    preamble: ["\\documentclass{article}", PACKAGES, "\\usepackage[margin=15mm]{geometry}\\pagestyle{empty}"],
    body: Array.from({ length: pages }, (_, page) => part(page).join("\n")).join("\n"),
  });
}
