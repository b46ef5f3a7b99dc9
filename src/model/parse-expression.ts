import type { Cursor } from "./cursor.ts";
import { fail, MODEL_LIMITS } from "./limits.ts";
import type { Node, Shape, Signed } from "./syntax.ts";
import type { Span, Token } from "./tokens.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "⟨": "⟩", "|": "|", "‖": "‖" };
const isSign = ({ text }: Token) => text === "+" || text === "-";
export const isComparison = ({ text }: Token) => text === "<=" || text === ">=" || text === "=";

/** Reads one expression. `continues` says whether a line that starts with + or − goes on with it. */
export function parseExpression(cursor: Cursor, continues: () => boolean = () => false): Node {
  let depth = 0;
  /** The sign that closes the innermost open bracket. */
  let closer = "";
  const node = (first: Span, shape: Shape): Node => Object.assign(shape, { at: cursor.span(first) });
  const newLine = () => cursor.peek().gap === "line" && (closer === "" || closer === "]");
  const atLoneNumber = () => cursor.peek(1).kind === "number" && cursor.peek(2).text === ")";
  /** (1) or (2a) at the end of a line. */
  const atLabel = () => {
    const end =
      cursor.peek(2).kind === "name" && cursor.peek(2).gap === "none" && /^[a-f]$/.test(cursor.peek(2).text) ? 3 : 2;
    return cursor.peek(1).kind === "number" && cursor.peek(end).text === ")" && cursor.peek(end + 1).gap === "line";
  };

  function sum(): Node {
    const first = cursor.peek();
    const items: Signed[] = [];
    let numeric = closer === "]";
    for (;;) {
      const start = cursor.index;
      items.push({ sign: isSign(cursor.peek()) ? cursor.next().text : "", node: product() });
      if (!isSign(cursor.peek()) || (newLine() && !closer && !continues())) break;
      // MATLAB's [1 -2] has two entries.
      numeric &&= cursor.tokens.slice(start, cursor.index).every(({ kind }) => kind !== "name");
      if (numeric && cursor.peek().gap !== "none" && cursor.peek(1).gap === "none") break;
    }
    return items.length > 1 || items[0].sign ? node(first, { kind: "sum", items }) : items[0].node;
  }

  function product(): Node {
    const first = cursor.peek();
    const items: Signed[] = [{ sign: "", node: power() }];
    for (;;) {
      const { kind, text } = cursor.peek();
      const opens = kind === "operator" ? text in CLOSERS || text === "√" || text === "frac" : false;
      if (text === "*" || text === "/" || text === "·") items.push({ sign: cursor.next().text, node: power() });
      else if (newLine() || text === closer) break;
      else if (text === "(" && cursor.peek().gap === "space" && atLabel()) {
        fail("this could be a factor or the equation's number. Write * before it, or remove it", cursor.peek());
      } else if (opens || kind === "name" || kind === "function") items.push({ sign: "", node: power() });
      else if (kind === "number" && closer !== "]") {
        const ways = /^\d{3}$/.test(text)
          ? "Write a number without spaces"
          : `Write * ${text}, or ^${text} for a power`;
        fail(`an operator is missing before ${text}. ${ways}`, cursor.peek());
      } else break;
    }
    return items.length > 1 ? node(first, { kind: "product", items }) : items[0].node;
  }

  function power(): Node {
    const first = cursor.peek();
    const outer = depth;
    const deeper = () => ++depth > MODEL_LIMITS.nesting && fail(`nested over ${MODEL_LIMITS.nesting} deep`, first);
    deeper();
    let base = isSign(first)
      ? node(first, { kind: "sum", items: [{ sign: cursor.next().text, node: power() }] })
      : primary();
    while (!deeper() && cursor.accept("'")) base = node(first, { kind: "transpose", base });
    depth = outer + 1;
    if (cursor.accept("^")) base = node(first, { kind: "power", base, exponent: power() });
    depth = outer;
    return base;
  }

  function primary(): Node {
    const first = cursor.peek();
    const { kind, text } = first;
    if (kind === "number") return node(first, { kind, text: cursor.next().text });
    if (kind === "name") {
      const name = cursor.next().text;
      const { text: bracket, gap } = cursor.peek();
      const numbered = bracket === "(" && atLoneNumber() && !cursor.peek(1).text.includes(".");
      if (gap !== "none" || !(numbered || bracket === "[")) {
        return node(first, { kind, name, applied: bracket === "(" && gap === "none" });
      }
      return node(first, { kind: "index", name, items: bracketed() });
    }
    if (kind === "function") {
      cursor.next();
      if (/^[({]$/.test(cursor.peek().text)) return node(first, { kind: "call", name: text, items: bracketed() });
      // log x is clear; log x y and log x^2 are not.
      const after = cursor.peek(1);
      const ends = after.gap === "line" || after.kind === "keyword" || /^[-+,;)\]}<>=]/.test(after.text);
      if (cursor.peek().text === "_") cursor.unexpected("(");
      if (cursor.peek().kind !== "name" || !ends) fail(`${text} needs brackets. Write ${text}(…)`, first);
      return node(first, { kind: "call", name: text, items: [primary()] });
    }
    if (text === "√" || text === "frac") {
      cursor.next();
      if (text === "√") {
        if (cursor.peek().text === "[") fail("write another root as a power, as in x^(1/3)", first);
        if (cursor.peek().text === "√") cursor.unexpected("a bracket");
        return node(first, { kind: "call", name: "sqrt", items: [primary()] });
      }
      const items = ["", "/"].map((sign) => ({
        sign,
        node: cursor.peek().text === "{" ? primary() : cursor.unexpected("{…}"),
      }));
      return node(first, { kind: "product", items });
    }
    if (kind !== "operator" || !(text in CLOSERS)) cursor.unexpected("a number, a name or a bracket");
    const items = bracketed();
    if (text === "⟨") return node(first, { kind: "call", name: "dot", items });
    if (text === "|") return node(first, { kind: "call", name: "abs", items, order: "" });
    if (text === "‖") return node(first, { kind: "call", name: "norm", items, order: normOrder() });
    if (items.length === 1 && text !== "[") return { ...items[0], at: cursor.span(first) };
    return node(first, { kind: "list", square: text === "[", items });
  }

  function normOrder(): string {
    if (!cursor.accept("_")) return "2";
    const braced = cursor.accept("{");
    const { text } = cursor.next();
    if (braced && !cursor.accept("}")) cursor.unexpected("}");
    return text;
  }

  /** The items up to the closing bracket. Rows parted by semicolons come back as lists. */
  function bracketed(): Node[] {
    const open = cursor.next();
    const outer = closer;
    closer = CLOSERS[open.text];
    const rows: Node[][] = [[]];
    let decimalComma = 0;
    let looseSeparator = false;
    // MATLAB's [x y] has two entries.
    let names = 0;
    while (closer === "]" && cursor.peek(names).kind === "name") names++;
    if (cursor.peek(names).text === "]") while (names--) rows[0].push(primary());
    // After an operand a bar closes; here it could only open.
    while (cursor.peek().text !== closer || (closer === open.text && !rows[0].length)) {
      rows[rows.length - 1].push(sum());
      const next = cursor.peek();
      if (next.text === closer) break;
      if (cursor.atDecimalComma()) decimalComma ||= cursor.index;
      else looseSeparator ||= next.text === ";" || cursor.peek(1).gap === "space";
      if (cursor.accept(",")) continue;
      if (next.kind === "keyword" || isComparison(next) || /^[)\]}]$/.test(next.text)) {
        fail(`a bracket is not closed. Add the ${closer} that belongs to this ${open.text}`, open);
      }
      if (cursor.accept(";") || newLine()) rows.push([]);
      else if (closer !== "]" || !(next.kind === "number" || isSign(next))) cursor.unexpected(`a comma or ${closer}`);
    }
    // (0,5) is a point; (0,5, 1,5) has commas of two kinds.
    if (decimalComma && looseSeparator && (closer !== "]" || rows.length === 1)) {
      cursor.index = decimalComma;
      cursor.refuseDecimalComma();
    }
    cursor.next();
    closer = outer;
    const filled = rows.filter((row) => row.length);
    if (filled.length < 2 || filled.every((row) => row.length === 1)) {
      const items = filled.flat();
      // A column [t; x] joins its parts, as round brackets do.
      return filled.length < 2 || open.text !== "[" ? items : [node(open, { kind: "list", square: false, items })];
    }
    return filled.map((items) => node(open, { kind: "list", square: true, items }));
  }

  return sum();
}
