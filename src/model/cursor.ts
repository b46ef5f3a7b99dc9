import { fail, MODEL_LIMITS } from "./limits.ts";
import { type Span, type Token, tokenize } from "./tokens.ts";

const WRITE_OUT = "ranges and sums over an index are not read. Write each term out, or use vectors: sum(x), A x <= b";

/** What to say about signs and words from other notations. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^[<>]$/, "a strict inequality is not a closed set. Write <= or >="],
  [/^(!=|≠|or|\\neq?)$/, "the constraint is not convex. Keep one side of it, with <= or >="],
  [/^\.[*/]$/, "products by component are not read. Write dot(u, v) for their sum, or each one out"],
  [/^([…⋯∀:]|\.\.|for|\\?forall|\\[lc]?dots)$/, WRITE_OUT],
  [/^([⪰⪯≽≼]|\\(succ|prec)eq.*)$/, "say which cone is meant: write (t, x, y) in K, or >= for each component"],
  [/^(int(egers?)?|binary|boolean)$/, "variables are real numbers. Relax an integer to a range, as in 0 <= x <= 1"],
  [/^(free|nonneg|.*tive)$/, "a variable is free unless it is constrained. For a sign, write x >= 0 after subject to"],
  [/^_$/, `a subscript is a number or a word, as in x_1; ${WRITE_OUT}`],
];

/** A position among a text's tokens. The last token has the text "", and the cursor never passes it. */
export class Cursor {
  readonly tokens: Token[];
  readonly heading: string[] = [];
  index = 0;

  constructor(private readonly text: string) {
    if (text.length > MODEL_LIMITS.characters) {
      fail(`the model is longer than ${MODEL_LIMITS.characters} characters. Give it as JSON or CBF`);
    }
    const all = tokenize(text, MODEL_LIMITS.tokens + 1);
    if (all.length > MODEL_LIMITS.tokens) {
      fail(`the model has over ${MODEL_LIMITS.tokens} names, numbers and signs. Give it as JSON or CBF`, all.at(-1));
    }
    for (const token of all) {
      if (token.kind !== "comment") break;
      this.heading.push(token.text.replace(/^(#+|%+|\/+)|\s+/g, " ").trim());
    }
    this.tokens = all.filter((token) => token.kind !== "comment");
    const last = this.tokens.at(-1) ?? { line: 1, column: 1, from: 0, to: 0 };
    this.tokens.push({ ...last, kind: "keyword", text: "", gap: "line" });
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.text) this.index++;
    if (token.kind === "name" && token.text.length > MODEL_LIMITS.nameLength) {
      fail(`a name has at most ${MODEL_LIMITS.nameLength} characters`, token);
    }
    return token;
  }

  accept(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.index++;
    return found;
  }

  /** From `first` to the last token read. */
  span({ line, column, from }: Span): Span {
    const to = Math.max(from, this.tokens[this.index - 1].to);
    return { line, column, from, to, length: to - from };
  }

  /** Whether the next token is a comma as in 0,5. */
  atDecimalComma(): boolean {
    const [before, comma, after] = [this.peek(-1), this.peek(), this.peek(1)];
    if (comma.text !== "," || comma.gap !== "none" || after.gap !== "none") return false;
    return before.kind === "number" && after.kind === "number" && !`${before.text}${after.text}`.includes(".");
  }

  refuseDecimalComma(): never {
    const [whole, fraction] = [this.peek(-1).text, this.peek(1).text];
    const thousands = fraction.length === 3 ? ` or ${whole}${fraction}` : "";
    const ways = `Write ${whole}.${fraction}${thousands}, or put a space after the comma between two numbers`;
    return fail(`decimals are written with a point. ${ways}`, this.peek());
  }

  /** Refuses the next token; `wanted` says what could stand there. */
  unexpected(wanted: string): never {
    const token = this.peek();
    const { text, kind } = token;
    const advice = ADVICE.find(([pattern]) => pattern.test(text));
    if (advice) fail(advice[1], token);
    if (kind === "invalid")
      fail(`${JSON.stringify(text.slice(0, 40)).replace("\\\\", "\\")} has no meaning here`, token);
    const last = this.tokens[this.index - 1];
    if (last && token.gap === "line" && kind === "keyword") fail(`expected ${wanted} after ${last.text}`, last);
    const reserved = kind === "keyword" || kind === "function" ? ", which is a word of the language" : "";
    return fail(`expected ${wanted}, not ${this.text.slice(token.from, token.to)}${reserved}`, token);
  }
}
