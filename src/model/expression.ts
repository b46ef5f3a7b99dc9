import { fail, MODEL_LIMITS, STORAGE_COST, spend } from "./limits.ts";
import type { Node } from "./syntax.ts";

export type Operation =
  | ("variable" | "parameter")
  | ("add" | "sub" | "mul" | "div" | "neg" | "pow" | "exp" | "log" | "sqrt" | "sin" | "cos")
  | ("norm" | "max")
  | ("signed-root" | "div-or-zero" | "chop");

/** A scalar. Whatever depends on neither a variable nor a slider or point is folded to a number. */
export type Expression = number | Term;

export interface Term {
  readonly op: Operation;
  readonly a: Expression;
  readonly b: Expression;
  /** As a polynomial in the variables: 0, 1 or 2, and more for anything else. */
  readonly degree: number;
  readonly depth: number;
  /** Of a norm, the vector; `a` is the sum of its squares. Of a maximum, all that it compares. */
  parts?: readonly Expression[];
  /** The call that a norm, root or maximum was written as. */
  source?: Node;
}

/** What is left of a sum that cancels, relative to its terms: the roundings of a factorisation without pivoting. */
const CANCELLATION = 1e-12;

export function apply(op: Operation, a: number, b: number): number {
  switch (op) {
    case "mul":
      return a * b;
    case "add":
      return a + b;
    case "sub":
      return a - b;
    case "neg":
      return -a;
    case "div":
      return a / b;
    case "pow":
      return a ** b;
    case "sqrt":
    case "norm":
      return Math.sqrt(a);
    case "exp":
      return Math.exp(a);
    case "log":
      return Math.log(a);
    case "sin":
      return Math.sin(a);
    case "cos":
      return Math.cos(a);
    case "max":
      return Math.max(a, b);
    case "signed-root":
      return Math.sign(a) * Math.sqrt(Math.abs(a));
    case "div-or-zero":
      return b === 0 ? 0 : a / b;
    default:
      return Math.abs(a) <= CANCELLATION * Math.abs(b) ? 0 : a;
  }
}

export const degree = (e: Expression) => (typeof e === "number" ? 0 : e.degree);
const depthOf = (e: Expression) => (typeof e === "number" ? 0 : e.depth);
export const is = (e: Expression, op: Operation): e is Term & { op: typeof op } => typeof e !== "number" && e.op === op;

export function leaf(op: "variable" | "parameter"): Term {
  return { op, a: 0, b: 0, degree: op === "variable" ? 1 : 0, depth: 0 };
}

/** The operation, after the simplifications that hold for every value. */
export function make(op: Operation, a: Expression, b: Expression = 0): Expression {
  spend(1);
  if (typeof a === "number" && typeof b === "number") return apply(op, a, b);
  const [p, q] = [degree(a), degree(b)];
  let result = p + q ? 3 : 0;
  if (op === "add" || op === "sub") {
    if (b === 0) return a;
    if (a === 0) return op === "add" ? b : neg(b);
    if (is(b, "neg")) return make(op === "add" ? "sub" : "add", a, b.a);
    if (is(a, "neg") && op === "add") return sub(b, a.a);
    result = Math.max(p, q);
  } else if (op === "mul") {
    if (typeof b === "number") return mul(b, a);
    if (a === 0 || a === 1 || a === -1) return a && (a === 1 ? b : neg(b));
    result = Math.min(3, p + q);
  } else if (op === "neg") {
    if (is(a, "neg")) return a.a;
    result = p;
  } else if (op === "div") {
    if (b === 1) return a;
    if (!q) result = p;
  } else if (op === "pow") {
    if (b === 0 || b === 1) return b ? a : 1;
    if (b === 0.5) return make("sqrt", a);
    if (is(a, "norm") && typeof b === "number" && b >= 2 && b % 2 === 0) return make("pow", a.a, b / 2);
    if (b === 2) result = Math.min(3, 2 * p);
  }
  const depth = 1 + Math.max(depthOf(a), depthOf(b));
  if (depth > MODEL_LIMITS.depth) fail(`over ${MODEL_LIMITS.depth} operations stand inside one another`);
  return { op, a, b, degree: result, depth };
}

export const add = (a: Expression, b: Expression) => make("add", a, b);
export const sub = (a: Expression, b: Expression) => make("sub", a, b);
export const mul = (a: Expression, b: Expression) => make("mul", a, b);
export const div = (a: Expression, b: Expression) => make("div", a, b);
export const neg = (a: Expression) => make("neg", a);
export const square = (a: Expression) => make("pow", a, 2);

/** Pairwise, so that the depth grows with the logarithm of the length. */
export function fold(op: "add" | "max", items: readonly Expression[], from = 0, to = items.length): Expression {
  if (to - from < 2) return items[from] ?? 0;
  const middle = (from + to + 1) >> 1;
  return make(op, fold(op, items, from, middle), fold(op, items, middle, to));
}

export const sum = (items: readonly Expression[]) => fold("add", items);

/** Rebuilds `e` with its variables and parameters replaced. */
export function substitute(e: Expression, replace: (leaf: Term) => Expression): Expression {
  const done = new Map<Term, Expression>();
  const visit = (e: Expression): Expression => {
    if (typeof e === "number") return e;
    const result = done.get(e) ?? (e.depth ? make(e.op, visit(e.a), visit(e.b)) : replace(e));
    done.set(e, result);
    return result;
  };
  return visit(e);
}

/** Every term under `e` that depends on a variable, each after its operands. */
export function varyingTerms(e: Expression, found = new Set<Term>()): Set<Term> {
  if (typeof e === "number" || !e.degree || found.has(e)) return found;
  spend(STORAGE_COST);
  varyingTerms(e.a, found);
  return varyingTerms(e.b, found).add(e);
}
