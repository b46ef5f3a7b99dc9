import { type Expression, leaf, type Term } from "./expression.ts";
import { fail, MODEL_LIMITS } from "./limits.ts";
import type { Node } from "./syntax.ts";
import { scalar, type Tensor } from "./tensor.ts";
import type { Span, Token } from "./tokens.ts";
import { GREEK, MODEL_FUNCTIONS } from "./vocabulary.ts";

export interface Variable {
  readonly name: string;
  readonly term: Term;
  /** The first use of one that was not declared. */
  readonly at?: Span;
}

/** Keeps the search for misspelt names linear in the length of the text. */
const MOST_COMPARED = 20;

const stemAndIndex = (name: string) => /^(.*?)(\d*)$/.exec(name)?.slice(1) ?? [];

/** What each name of a model stands for. */
export class Scope {
  private readonly named = new Map<string, Tensor>();
  private readonly variables = new Map<string, Variable>();
  /** The names that are written somewhere without a bracket directly after them, and so are not functions. */
  private readonly plain = new Set<string>();
  /** How often each name is written. A slip of the hand is made once. */
  private readonly uses = new Map<string, number>();
  /** For each coordinate of a point, the first variable that it is subtracted from. */
  readonly partners = new Map<Expression, Term>();

  constructor(tokens: readonly Token[]) {
    tokens.forEach(({ kind, text }, k) => {
      if (kind !== "name") return;
      this.uses.set(text, (this.uses.get(text) ?? 0) + 1);
      if (tokens[k + 1].text !== "(" || tokens[k + 1].gap !== "none") this.plain.add(text);
    });
  }

  define(name: string, value: Tensor, at: Span): void {
    if (this.variables.get(name)?.at) fail(`${name} is used before it is defined. Move this line up`, at);
    if (this.variables.has(name)) fail(`${name} is a variable already. Put an equation after subject to`, at);
    if (this.named.has(name)) fail(`${name} is defined twice. Remove one, or rename it`, at);
    this.named.set(name, value);
  }

  declare(name: string, size: number | null, at: Span): void {
    const names = size === null ? [name] : Array.from({ length: size }, (_, k) => `${name}${k + 1}`);
    const twice = [name, ...names].find((each) => this.find(each));
    if (twice) fail(`${twice} is declared twice. Remove one, or rename it`, at);
    const items = names.map((each) => this.addVariable(each));
    if (size !== null) this.named.set(name, { items });
  }

  find(name: string): Tensor | undefined {
    const variable = this.variables.get(name);
    return variable ? scalar(variable.term) : this.named.get(name);
  }

  /** Any name that stands for nothing else is a new variable. */
  resolve(name: string, at: Span): Tensor {
    const found = this.find(name);
    if (found) return found;
    if (name === "pi") return scalar(Math.PI);
    if (name === "inf") fail("infinity is not a number to compute with. Leave the bound out", at);
    const [stem, index] = stemAndIndex(name);
    const whole = this.named.get(stem);
    if (whole && (whole.items.length > 1 || this.variables.has(`${stem}1`))) return component(stem, whole, +index, at);
    // Said at once, as a mismatch of dimensions would otherwise hide the cause.
    const [left, right] = [name.slice(0, -1), name.slice(-1)];
    if (this.named.get(left)?.columns && (this.find(right) || right === "x"))
      fail(`${name} could be a variable or a product. Write ${left} ${right}, or declare it: variables ${name}`, at);
    return scalar(this.addVariable(name, at));
  }

  /** Refuses `name(…)` where the name can only have been meant as a function. */
  requireFactor(name: string, at: Span, spaced = false): void {
    if (this.find(name) || (this.plain.has(name) && !spaced) || name === "pi") return;
    const functions = Object.keys(MODEL_FUNCTIONS);
    const near = functions.find((known) => differByOneSlip(known, name.toLowerCase()));
    if (spaced && !near) return;
    const ways = near ? `${near} is` : `the functions are ${functions.join(", ")}`;
    fail(`${name} is not a function; ${ways}. For a product, write ${name} * (…)`, at);
  }

  /** Refuses a factor that is more likely prose, a unit or an unknown function: `over x`, `10 kg`, `tan x`. */
  refuseStrayWord(node: Node): void {
    if (node.kind !== "name") return;
    const { name, at } = node;
    const word = /^([a-z]{2,})\d*$/.exec(name.toLowerCase())?.[1];
    if (word && this.uses.get(name) === 1 && this.variables.get(name)?.at && !GREEK.split(" ").includes(word)) {
      fail(
        `${name} is no word of the language, and occurs only here. Correct or remove it, or declare it: variables ${name}`,
        at,
      );
    }
  }

  /** Declared variables in their order, then the others in alphabetical order with x2 before x10. */
  orderedVariables(): Variable[] {
    const all = [...this.variables.values()];
    const undeclared = all.filter(({ at }) => at);
    for (const variable of undeclared) this.refuseAmbiguous(variable);
    this.refuseMisspelt(undeclared);
    const key = ({ name }: Variable) => name.replace(/\d*$/, (index) => ` ${index.padStart(9)}`);
    const keyed = undeclared.map((variable) => ({ variable, key: key(variable) }));
    keyed.sort((a, b) => (a.key < b.key ? -1 : 1));
    return [...all.filter(({ at }) => !at), ...keyed.map(({ variable }) => variable)];
  }

  private addVariable(name: string, at?: Span): Term {
    if (this.variables.size >= MODEL_LIMITS.dimension)
      fail(`a model has at most ${MODEL_LIMITS.dimension} variables`, at);
    const term = leaf("variable");
    this.variables.set(name, { name, term, at });
    return term;
  }

  /** A name used once that is another variable but for case, or one slip from a definition that nothing uses. */
  private refuseMisspelt(undeclared: readonly Variable[]): void {
    const once = (name: string) => this.uses.get(name) === 1;
    const unused = [...this.named.keys()].filter((name) => name.length > 3 && once(name)).slice(0, MOST_COMPARED);
    for (const { name, at } of undeclared) {
      if (!once(name)) continue;
      const meant =
        [name.toLowerCase(), name.toUpperCase()].find((other) => other !== name && this.variables.has(other)) ??
        unused.find((other) => !/\d$/.test(other) && differByOneSlip(other, name));
      if (meant)
        fail(
          `${name} could be a variable or a slip for ${meant}. Write ${meant}, or declare it: variables ${name}`,
          at,
        );
    }
  }

  private refuseAmbiguous({ name, at }: Variable): void {
    const declare = `or declare it: variables ${name}`;
    if (this.variables.has(`${name}1`) && this.variables.has(`${name}2`)) {
      let n = 2;
      while (this.variables.has(`${name}${n + 1}`)) n++;
      const ways = `For the vector write variables ${name}[${n}], ${declare}`;
      fail(`${name} could be a variable of its own or the vector of ${name}1, ${name}2. ${ways}`, at);
    }
    const stem = /^(.+?)_?[ijk]$/.exec(name)?.[1];
    if (stem && this.variables.has(`${stem}1`)) {
      fail(`${name} could be a variable of its own or each of ${stem}1, ${stem}2, … Write them out, ${declare}`, at);
    }
    // splits[k] writes the first k characters as known names.
    const splits = [""];
    for (let to = 1; to <= name.length; to++) {
      for (let from = to === name.length ? 1 : 0; from < to && !splits[to]; from++) {
        if (splits[from] === undefined) continue;
        const part = name.slice(from, to);
        const prefix = !from && /^(sin|cos|exp|log|ln|sqrt|abs|pi)$/.test(part);
        if (prefix || this.variables.has(part) || this.named.has(part)) splits[to] = `${splits[from]} ${part}`;
      }
    }
    const split = splits[name.length]?.trim();
    if (!split) return;
    const call = split.replace(/^(sin|cos|exp|log|ln|sqrt|abs) (.*)/, "$1($2)");
    fail(
      `${name} could be a variable or ${call === split ? "the product " : ""}${call}. Write ${call}, ${declare}`,
      at,
    );
  }
}

/** Entry `index` of a vector or row of a matrix, counted from 1. */
export function component(name: string, { items, columns = 1 }: Tensor, index: number, at: Span): Tensor {
  const count = items.length / columns;
  if (!(index >= 1 && index <= count)) fail(`${name} has no component ${index}. Count from 1 to ${count}`, at);
  return { items: items.slice((index - 1) * columns, index * columns) };
}

/** One letter added, dropped, changed or swapped with its neighbour. */
function differByOneSlip(a: string, b: string): boolean {
  let k = 0;
  while (k < a.length && a[k] === b[k]) k++;
  const rest = (i: number, j: number) => a.slice(k + i) === b.slice(k + j);
  return rest(1, 1) || rest(0, 1) || rest(1, 0) || (rest(2, 2) && a[k] === b[k + 1] && a[k + 1] === b[k]);
}
