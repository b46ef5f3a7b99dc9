import type { Place } from "../input/input-error.ts";
import { GREEK, MODEL_FUNCTIONS, usualSpelling } from "./vocabulary.ts";

/** A stretch of the text; `from` and `to` are offsets into the string. */
export interface Span extends Place {
  readonly from: number;
  readonly to: number;
}

export interface Token extends Span {
  readonly kind: "comment" | "keyword" | "function" | "name" | "number" | "operator" | "invalid";
  /** In its usual spelling: `≤` is `<=`, `x₁` is `x1`, `s.t.` is `subject to`. */
  readonly text: string;
  /** What parts it from the token before. */
  readonly gap: "none" | "space" | "line";
}

type Piece = [kind: Token["kind"], text: string];
type Rule = [pattern: RegExp, read: "space" | "line" | ((match: RegExpExecArray) => Piece[])];

const plain = (text: string) => text.normalize("NFKC").replace(/[−⁄]/g, (sign) => (sign === "−" ? "-" : "/"));

function greek(letter: string): string {
  const lower = letter.toLowerCase();
  const name = GREEK.split(" ")[lower.charCodeAt(0) - 0x3b1] ?? lower;
  return letter === lower ? name : name[0].toUpperCase() + name.slice(1);
}

function word(written: string, subscript = ""): Piece[] {
  const stem = /^\w+$/.test(written) ? written : plain(written).replace(/[Α-ω]/g, greek);
  const index = subscript && plain(subscript).replace(/^_|[{}]/g, "");
  const tail = /^\D/.test(index) || (index && /\d$/.test(stem)) ? `_${index}` : index;
  const lower = (stem + tail).toLowerCase();
  const usual = usualSpelling(lower) ?? lower;
  if (/^(minimize|maximize|variables|where|start|in)$/.test(usual)) return [["keyword", usual]];
  if (usual === "and") return [["operator", ";"]];
  // As names these would be read as factors.
  if (/^(or|for|forall|int(egers?)?|binary|boolean|free|nonneg|(non)?(posi|nega)tive)$/.test(usual))
    return [["invalid", usual]];
  if (Object.hasOwn(MODEL_FUNCTIONS, usual)) return [["function", usual]];
  return [["name", usual === "inf" ? usual : (usualSpelling(stem) ?? stem) + tail]];
}

function isCommand(name: string): boolean {
  const usual = usualSpelling(name) ?? name.toLowerCase();
  return Object.hasOwn(MODEL_FUNCTIONS, usual) || `${GREEK} in inf`.split(" ").includes(usual);
}

const operator = (text: string): Piece => ["operator", usualSpelling(text) ?? text];

/** The first that matches wins. The commonest come first, for speed. */
const rules = (): Rule[] => [
  [/[()[\],;+-]|[<>]=/y, ([text]) => [["operator", text]]],
  [/ +/y, "space"],
  [/[a-rt-z]\d*(?=[ ,)\n])/y, ([text]) => [["name", text]]],
  [/\r\n|[\n\r\v\f\x85\u2028\u2029]/y, "line"],
  [
    /[^\S\n\r\v\f\u2028\u2029]+|[\p{Cf}$~]|\\[,;:! ]|(?<!\.)\.(?=[ $]*(?:[\r\n]|$))|cvx_(?:begin(?: quiet)?|end)/uy,
    "space",
  ],
  [/(?:#|(?<![\w)])(?:%|\/\/))[^\n\r\v\f\x85\u2028\u2029]*/y, ([text]) => [["comment", text]]],
  [/(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?/y, ([text]) => [["number", text.replace("−", "-")]]],
  // LaTeX that only sets the layout, and the prefixes of Python's modules.
  [/\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|limits)\b|\\(?:begin|end)\{(?:align|equation)\w*\*?\}/y, "space"],
  [/\\[[\]]|\\end\{array\}|\\begin\{array\}\{\w+\}(?=[\s&]*(?:\\\w+\{)?\\?m(?:in|ax))/iy, "space"],
  [/(?:cp|cvx|cvxpy|np|numpy|math)\.(?:array)?(?=[\w(])/y, "space"],
  [/\\\\/y, "line"],
  [/\\(begin|end)\{[pb]matrix\}/y, ([, end]) => [operator(end === "end" ? "]" : "[")]],
  [/&&?/y, () => [operator("&")]],
  [
    /(?:\\(?:text|mbox|mathrm)\{ *)?(?:subject[^\S\r\n]+to|such[^\S\r\n]+that|s\. ?t\.?|st\.?)(?![\p{L}\d_])(?: *\})?:?/iuy,
    () => [["keyword", "subject to"]],
  ],
  [/\\?(min|max)(?:imi[sz]e)?_(?:\{[\w, ]{1,60}\}|[a-z]\b)/iy, ([, text]) => word(`${text}imize`)],
  [/\\underset\{[\w, ]{1,60}\}\{(?:\\\w+\{(m..)imi[sz]e\}|\\(min|max))\}/y, ([, a, b]) => word(`${a ?? b}imize`)],
  [/\^2_2(?!\d)/y, () => [operator("_"), ["number", "2"], operator("^"), ["number", "2"]]],
  [/\.[*/.]/y, ([text]) => [["invalid", text]]],
  [/\^(?:T|\\top|\{(?:T|\\top)\})/y, () => [operator("'")]],
  [/[⁻⁺]?[⁰¹²³⁴-⁹]+/y, ([text]) => [operator("^"), ["number", plain(text)]]],
  [/\\mathbf\{([01])\}|[𝟎𝟏]/uy, ([text, digit]) => [["number", digit ?? plain(text)]]],
  [/[¼-¾⅐-⅞]/y, ([text]) => [["number", plain(text)]]],
  [/[₀-₉]+/y, ([text]) => [operator("_"), ["number", plain(text)]]],
  [/\\[td]?frac ?(\d)(\d)/y, ([, above, below]) => [["number", `${above}/${below}`]]],
  [/\.?[<>=]=|=[<>]|[:!]=|\*\*|\.[T^]|\|\||\\\|/y, ([text]) => [operator(text)]],
  [/\\(?:l[ev]|ge|times|cdot|[lr]?[vV]ert|[lr]angle|sqrt|[td]?frac)[a-zA-Z]*/y, ([text]) => [operator(text)]],
  // A Greek letter is a name by itself, as in εx, and a subscript ends a name, as in x₁x₂.
  [
    /(?:\\(?:math\w+|text\w*|mbox|bm|boldsymbol|operatorname)\{ *\\?([a-zA-Z]+) *\}|\\([a-zA-Z]+)|([Α-ϵµ\u{1d6a8}-\u{1d7cb}]\d*|[\u{1d400}-\u{1d6a5}]\d*|(?:(?![Α-ϵµ\u{1d400}-\u{1d7cb}])[\p{Lu}\p{Ll}\p{Lo}\d])+))(_\{\w+\}|_\d+|[₀-₉]+|_[a-zA-Z]\w*)?/uy,
    ([text, styled, command, letters, subscript]) =>
      command && !isCommand(command) ? [["invalid", text]] : word(styled ?? command ?? letters, subscript),
  ],
  [/./suy, ([text]) => [usualSpelling(text) ? operator(text) : [/[{}<>:_]/.test(text) ? "operator" : "invalid", text]]],
];

let table: Rule[] | undefined;

/** Never throws: what it cannot read is `invalid`. The two tokens of `²` share one span. */
export function tokenize(text: string, limit = Number.POSITIVE_INFINITY): Token[] {
  const tokens: Token[] = [];
  table ??= rules();
  let gap: Token["gap"] = "line";
  let line = 1;
  let inMatrix = false;
  let lineStart = text[0] === "\ufeff" ? 1 : 0;
  for (let from = lineStart; from < text.length && tokens.length < limit; ) {
    for (const [pattern, read] of table) {
      pattern.lastIndex = from;
      const match = pattern.exec(text);
      if (!match) continue;
      const to = pattern.lastIndex;
      if (typeof read === "string") {
        if (gap !== "line") gap = read;
      } else {
        if (match[0].endsWith("matrix}")) inMatrix = match[1] === "begin";
        for (let [kind, usual] of read(match)) {
          // In LaTeX, & parts the entries of a matrix and elsewhere only aligns.
          if (usual === "&" && !inMatrix) continue;
          if (usual === "&") usual = ",";
          if (kind === "name" && usual === "K" && tokens.at(-1)?.text === "in") kind = "keyword";
          else if (kind === "name" && usual === "Kr") kind = "keyword";
          else if (kind === "operator" && /^(in|inf|sum)$/.test(usual)) [[kind]] = word(usual);
          tokens.push({ kind, text: usual, gap, from, to, line, column: from - lineStart + 1, length: to - from });
          gap = "none";
        }
      }
      if (read === "line" && match[0] !== "\\\\") {
        line++;
        lineStart = to;
      }
      from = to;
      break;
    }
  }
  return tokens;
}
