import { gradientAt } from "../problem/objective.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { isLarge } from "../problem/shape.ts";
import { solve } from "../solve/index.ts";
import { largestEntry } from "./householder.ts";

/** A point is far out when terms this many times the size of b, or of ∇f, cancel in Ax or Aᵀμ. */
const FAR = 1e4;

/** A run towards infinity grows by a fixed share at each step, and a converged one by rounding. */
const GROWTH = 1e-3;

/**
 * Whether ‖M‖ may be small only because the run has gone far, as where the optimum or its multipliers are not
 * attained. One more Newton step then carries the point outwards, or cannot be computed although W passed as `regular`.
 */
export function drifts(problem: Problem, { x, mu, lambda }: Point, regular: boolean): boolean {
  if (isLarge(problem)) return false;
  // An exponential is flat to rounding long before the point is far.
  if (regular ? !isFar(problem, { x, mu, lambda }) : problem.objective.kind !== "nonlinear") return false;
  const next = solve(problem, { method: "newton", start: { x, mu, lambda }, tolerance: 0, maxIterations: 1 });
  if (next.iterates.length === 1) return regular && next.residual > 0;
  const grows = (from: ArrayLike<number>, to: number[]) =>
    largestEntry(to) - largestEntry(from) > GROWTH * Math.max(largestEntry(from), 1);
  // Where W is singular, the multipliers may move among equally good ones.
  return grows(x, next.x) || (regular && grows(mu, next.mu));
}

function isFar(problem: Problem, { x, mu }: Point): boolean {
  const { columnStart, rowIndex, values, columns } = problem.A;
  let [primal, dual] = [0, 0];
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      primal = Math.max(primal, Math.abs(values[k] * x[j]));
      dual = Math.max(dual, Math.abs(values[k] * mu[rowIndex[k]]));
    }
  }
  const dwarfs = (terms: number, data: number) => data > 0 && terms > FAR * data;
  return dwarfs(primal, largestEntry(problem.b)) || dwarfs(dual, largestEntry(gradientAt(problem, x)));
}
