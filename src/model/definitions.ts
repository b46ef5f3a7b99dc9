import { evaluate, evaluateInteger, evaluateNumbers } from "./evaluate.ts";
import { leaf, type Term } from "./expression.ts";
import { fail, MODEL_LIMITS } from "./limits.ts";
import type { Scope } from "./scope.ts";
import type { Definition, Node, Syntax } from "./syntax.ts";
import type { Span } from "./tokens.ts";

/** A slider (with its range) or a point: the numbers that change without changing the structure. */
export interface Parameter {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly value: readonly number[];
  readonly range: readonly number[] | null;
  /** Its literal. */
  readonly at: Span;
}

function holdsName(node: Node): boolean {
  if (node.kind === "name" || node.kind === "index") return node.name !== "pi";
  if (node.kind === "number") return false;
  if (node.kind === "power") return holdsName(node.base) || holdsName(node.exponent);
  if (node.kind === "transpose") return holdsName(node.base);
  return node.items.some((item) => holdsName("sign" in item ? item.node : item));
}

/** Enters the declarations and definitions into the scope in the order of the text, so that x[n] can follow n = 3. */
export function define({ declarations, definitions }: Syntax, scope: Scope): Parameter[] {
  const parameters: Parameter[] = [];
  for (const entry of [...declarations, ...definitions].sort((a, b) => a.at.from - b.at.from)) {
    if ("size" in entry) {
      const size = entry.size && evaluateInteger(entry.size, scope, "a vector's size");
      if (size !== null && !(size >= 1 && size <= MODEL_LIMITS.dimension)) {
        fail(`a vector has from 1 to ${MODEL_LIMITS.dimension} components`, entry.at);
      }
      scope.declare(entry.name, size, entry.at);
      continue;
    }
    const { name, node, at } = entry;
    const value = evaluate(node, scope);
    const point = !value.columns && (value.items.length === 2 || value.items.length === 3) && !holdsName(node);
    if (entry.range || point) {
      const numbers = evaluateNumbers(node, scope, "a slider's value");
      const terms = numbers.map(() => leaf("parameter"));
      parameters.push({ name, terms, value: numbers, range: rangeOf(entry, numbers, scope), at: node.at });
      scope.define(name, { items: terms }, at);
    } else scope.define(name, value, at);
  }
  return parameters;
}

function rangeOf({ name, node, range }: Definition, value: number[], scope: Scope): number[] | null {
  if (!range) return null;
  const example = `Write ${name} = 0.5 in [0, 1]`;
  if (value.length !== 1) fail(`a slider is one number. ${example}`, node.at);
  const ends = evaluateNumbers(range, scope, "a slider's range");
  if (ends.length !== 2 || !(ends[0] < ends[1]))
    fail(`a range is two numbers, the smaller first. ${example}`, range.at);
  return ends;
}
