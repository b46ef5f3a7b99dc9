import type { Node, Signed } from "./syntax.ts";
import { GREEK } from "./vocabulary.ts";

const group = (latex: string) => (latex.length > 1 ? `{${latex}}` : latex);

function letters(word: string, style: string): string {
  if (/^[a-zA-Z]$/.test(word)) return word;
  if (/^(eps|phi|inf)$/.test(word)) return { eps: "\\varepsilon", phi: "\\varphi" }[word] ?? "\\infty";
  const capital = /^(Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega)$/.test(word);
  if (capital || GREEK.split(" ").includes(word)) return `\\${word}`;
  return `\\${/^\w*$/.test(word) ? style : "textit"}{${word.replace(/[^\p{L}\d]/gu, "\\_")}}`;
}

/** Only letters and digits of the name reach the result, so a name cannot hold a command. */
export function typesetName(name: string): string {
  const [, stem, index, label] = /^(.+?)(?:(\d[\d,]*)|_(.+))?$/.exec(name.replace(/(\d)_(?=\d)/g, "$1,")) ?? ["", ""];
  const subscript = index ?? (label && letters(label, "mathrm"));
  return letters(stem, "mathit") + (subscript ? `_${group(subscript)}` : "");
}

function typesetNumber(text: string): string {
  if (text.includes("/")) return fraction(...(text.split("/") as [string, string]));
  const [digits, exponent] = text.toLowerCase().split("e");
  const mantissa = digits.replace(/^\./, "0.").replace(/\.$/, "");
  return exponent ? `${mantissa === "1" ? "" : `${mantissa}{\\cdot}`}10^${group(`${+exponent}`)}` : mantissa;
}

function fraction(above: string, below: string): string {
  return /^\d\/\d$/.test(`${above}/${below}`) ? `\\tfrac${above}${below}` : `\\tfrac{${above}}{${below}}`;
}

const list = (nodes: readonly Node[], separator = nodes.length > 4 ? ",\\allowbreak " : ", ") =>
  nodes.map(typeset).join(separator);
const factor = (node: Node) => (node.kind === "sum" ? `(${typeset(node)})` : typeset(node));

/** About how much LaTeX fills a line of the app's panel. */
const LINE = 44;

/** A group keeps a line from breaking inside a term's brackets. */
const unbroken = (latex: string) => (latex.length < LINE && / [-+] /.test(latex) ? `{${latex}}` : latex);
const pmatrix = (rows: string[]) => `\\begin{pmatrix}${rows.join(" \\\\ ")}\\end{pmatrix}`;

function base(node: Node): string {
  const simple = node.kind === "number" ? /^[\d.]+$/.test(node.text) : /^(name|index|list|call)$/.test(node.kind);
  return simple && !(node.kind === "call" && /sqrt|squares|dot|quad/.test(node.name))
    ? typeset(node)
    : `(${typeset(node)})`;
}

function typesetProduct(items: readonly Signed[]): string {
  const pieces: string[] = [];
  items.forEach(({ sign, node }, k) => {
    const last = pieces.at(-1) ?? "";
    // Only a first factor goes over a bar, so that what follows visibly stands beside the fraction.
    if (sign === "/" && k === 1 && /^(number|name|index|power)$/.test(items[0].node.kind) && last.length < LINE) {
      pieces[0] = fraction(last, typeset(node));
      return;
    }
    const next = node.kind === "product" && k ? `(${typeset(node)})` : factor(node);
    // Side by side, two words would read as one, two numbers as one, and a/b c as a/(b c).
    const dotted =
      sign === "·" || /^(\d|\\tfrac|\\mathit|\\textit)/.test(next) || /^( \S* ?)?\\(math|text)it|^\//.test(last);
    pieces.push((sign === "/" ? sign : !k ? "" : dotted ? " \\cdot " : " ") + next);
  });
  return pieces.join("");
}

function typesetCall({ name, items, order = "2" }: Node & { kind: "call" }): string {
  // After a bar, TeX would space a sign as a subtraction.
  const inside = items.length > 1 ? `(${list(items)})` : list(items).replace(/^-/, "{-}");
  switch (name) {
    case "norm":
      return `\\|${inside}\\|${order === "2" ? "" : `_${order === "1" ? 1 : "\\infty"}`}`;
    case "sum_squares":
      return `\\|${inside}\\|^2`;
    case "abs":
      return `|${inside}|`;
    case "sqrt":
      return `\\sqrt{${inside}}`;
    case "dot":
      return `\\langle ${list(items)}\\rangle`;
    case "quad_form":
      return `${base(items[0])}^\\top ${factor(items[1])} ${factor(items[0])}`;
    default:
      return `${name === "sum" ? "\\operatorname{sum}" : `\\${name}`}(${list(items)})`;
  }
}

/** No group or \left…\right goes around a sum, so a line can break at any of its signs. */
export function typeset(written: Node): string {
  const node = written.reading ?? written;
  switch (node.kind) {
    case "number":
      return typesetNumber(node.text);
    case "name":
    case "index":
      return typesetName(node.name);
    case "sum":
      return node.items.map(({ sign, node }, k) => (k ? ` ${sign} ` : sign) + unbroken(factor(node))).join("");
    case "product":
      return typesetProduct(node.items);
    case "power":
      return `${base(node.base)}^${group(typeset(node.exponent))}`;
    case "transpose":
      return `${base(node.base)}^\\top`;
    case "call":
      return typesetCall(node);
    case "list": {
      const rows = node.items.flatMap((row) => (row.kind === "list" && row.square ? [list(row.items, " & ")] : []));
      if (node.square && rows.length === node.items.length) return pmatrix(rows);
      return node.items.length > 1 ? `(${list(node.items)})` : factor(node.items[0]);
    }
  }
}

export function typesetChain(items: readonly Signed[]): string {
  const relation = (sign: string) => ({ "<=": " \\le ", ">=": " \\ge " })[sign] ?? " = ";
  return items.map(({ sign, node }, k) => (k ? relation(sign) : "") + typeset(node)).join("");
}

/** A vector in a cone: as a column where a few long components would not fit on one line. */
export function typesetMember(node: Node): string {
  const row = typeset(node);
  return node.kind === "list" && node.items.length <= 4 && row.length > LINE ? pmatrix(node.items.map(typeset)) : row;
}
