import { degree, type Expression, is, neg, sub, type Term } from "./expression.ts";
import { expand } from "./form.ts";
import { asNorm, completeSquares } from "./squares.ts";

const nonNegative = (e: Expression) => typeof e === "number" && e >= 0;

/**
 * Whether the rules of composition show that `e`, which holds no parameter, is convex and has a convex domain.
 * The domain is where it evaluates to a number, so 1/x and x³ are not convex.
 */
export function provedConvex(e: Expression): boolean {
  const { atoms } = expand(e);
  const quadratic = atoms.filter(({ term }) => term.degree === 2);
  return (
    completeSquares({ constant: 0, linear: new Map(), atoms: quadratic }).conditions.every(nonNegative) &&
    atoms.every(({ term, weight }) => term.degree === 2 || (nonNegative(weight) ? convex(term) : concave(term)))
  );
}

const provedConcave = (e: Expression) => provedConvex(neg(e));

function convex({ op, a, b }: Term): boolean {
  if (op === "exp") return provedConvex(a);
  if (op === "sqrt") return asNorm(a) !== null;
  if (op === "log") return positiveSum(a, (term) => term.op === "exp" && provedConvex(term.a));
  if (op === "mul") return entropy(a, b) || entropy(b, a);
  if (op === "div") return nonNegative(a) && (is(b, "sqrt") ? provedConcave(b.a) : false);
  if (op !== "pow") return false;
  if (typeof a === "number") return a > 0 && (a >= 1 ? provedConvex(b) : provedConcave(b));
  if (typeof b !== "number") return false;
  if (b < 0) return !Number.isInteger(b) && provedConcave(a);
  if (b < 1) return false;
  // A fractional power has no value below 0.
  if (degree(a) === 1) return b % 2 !== 1;
  return positiveSum(a, (term) => evidentlyPositive(term) && (term.degree === 2 || convex(term)));
}

function concave({ op, a, b }: Term): boolean {
  const root = op === "pow" && typeof b === "number" && b > 0 && b < 1;
  return (root || op === "log" || op === "sqrt") && provedConcave(a);
}

function evidentlyPositive({ op, b }: Term): boolean {
  return op === "exp" || op === "sqrt" || (op === "pow" && typeof b === "number" && b % 2 === 0);
}

/** Whether `e` adds a constant and terms that pass the test, none with a negative sign. */
function positiveSum(e: Expression, test: (term: Term) => boolean): boolean {
  const { constant, linear, atoms } = expand(e);
  return nonNegative(constant) && !linear.size && atoms.every(({ term, weight }) => nonNegative(weight) && test(term));
}

/** u log u for an affine u. */
function entropy(u: Expression, logarithm: Expression): boolean {
  if (degree(u) !== 1 || !is(logarithm, "log")) return false;
  const { constant, linear, atoms } = expand(sub(u, logarithm.a));
  return constant === 0 && !linear.size && !atoms.length;
}
