import { InputError } from "../input/input-error.ts";
import type { Problem } from "../problem/problem.ts";
import { METHODS, type SolveOptions } from "./result.ts";

/** The Hessian then takes 72 MB, and one factorisation several seconds. */
const MOST_NONLINEAR = 3000;

export const NOT_CONVEX =
  "the interior-point method needs a convex objective, because only then does a central path lead to a minimiser, " +
  "and this objective is not known to be convex; use auto or safeguarded";

/** @throws InputError naming the first option, or part of the start, that cannot be used. */
export function checkOptions(problem: Problem, { method, tolerance, maxIterations, tie, start }: SolveOptions): void {
  if (method !== undefined && !METHODS.includes(method)) {
    throw new InputError(`"${method}" is not a method; the methods are ${METHODS.join(", ")}`);
  }
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance >= 0)) {
    throw new InputError(`the tolerance must be a number that is not negative, such as 1e-12, but is ${tolerance}`);
  }
  if (maxIterations !== undefined && !(Number.isInteger(maxIterations) && maxIterations >= 0)) {
    throw new InputError(`the iteration limit must be a whole number that is not negative, but is ${maxIterations}`);
  }
  if (tie !== undefined && tie !== "largest" && tie !== "smallest") {
    throw new InputError(`the tie rule must be "largest" or "smallest", but is "${tie}"`);
  }
  const { rows: m, columns: n } = problem.A;
  if (problem.objective.kind === "nonlinear" && n > MOST_NONLINEAR) {
    throw new InputError(
      `an objective that is not linear or quadratic has a dense Hessian, which limits the standard form to ${MOST_NONLINEAR} variables; this one has ${n}`,
    );
  }
  checkPart("x", start?.x ?? problem.start.x, n);
  checkPart("mu", start?.mu ?? problem.start.mu, m);
  checkPart("lambda", start?.lambda ?? problem.start.lambda, n);
}

function checkPart(name: string, part: ArrayLike<number> | undefined, length: number): void {
  if (part === undefined) return;
  if (part.length !== length) {
    throw new InputError(`the start's ${name} has length ${part.length}, but the problem needs ${length}`);
  }
  for (let i = 0; i < length; i++) {
    if (!Number.isFinite(part[i])) {
      throw new InputError(`entry ${i + 1} of the start's ${name} must be a finite number, but is ${part[i]}`);
    }
  }
}
