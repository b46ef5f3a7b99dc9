import { doubles } from "../../linalg/pool.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import { largest } from "../../linalg/vector.ts";
import type { NonlinearObjective, Problem } from "../../problem/problem.ts";
import { enterDomain } from "../../problem/start.ts";
import { scaleNonlinear } from "./units.ts";

/** How strongly Q curves each variable: the diagonal's magnitude, or where that is 0, the column's. */
export function curvatures({ columns, columnStart, rowIndex, values }: SparseMatrix): Float64Array {
  const sizes = doubles(columns);
  for (let j = 0; j < columns; j++) {
    const from = columnStart[j];
    const to = columnStart[j + 1];
    // At most j entries stand above the diagonal.
    let k = Math.min(from + j, to - 1);
    while (k >= from && rowIndex[k] > j) k--;
    sizes[j] = (k >= from && rowIndex[k] === j && Math.abs(values[k])) || largest(values, from, to);
  }
  return sizes;
}

/**
 * A guess at the size of x: of the sizes that the equations suggest, the one nearest 1, so that neither a huge bound
 * nor a tiny one decides it. Without right-hand sides, the objective suggests them.
 */
export function typicalSize({ b, objective }: Problem, rowSize: Float64Array, curvature: Float64Array | null): number {
  const suggested = ratioNearestOne(b, rowSize, 1);
  return (
    suggested || (objective.kind === "quadratic" && curvature && ratioNearestOne(objective.c, curvature, Infinity)) || 1
  );
}

/** The number nearest 1 in the range of the nonzero ratios; 0 if there are none. */
function ratioNearestOne(numerators: Float64Array, denominators: Float64Array, forZero: number): number {
  let least = Infinity;
  let most = 0;
  for (let i = 0; i < numerators.length; i++) {
    const ratio = Math.abs(numerators[i]) / (denominators[i] || forZero);
    if (ratio === 0) continue;
    least = Math.min(least, ratio);
    most = Math.max(most, ratio);
  }
  return Math.min(Math.max(1, least), most);
}

/** The largest first or second derivative at 0, in the units that `column` sets. */
export function quadraticSize(c: Float64Array, curvature: Float64Array | null, column: Float64Array): number {
  let most = 0;
  for (let j = 0; j < c.length; j++) {
    const size = Math.max(Math.abs(c[j]), curvature ? curvature[j] * column[j] : 0) * column[j];
    if (size > most) most = size;
  }
  return most;
}

/** The same at a point near the solution, or else where the interior-point method starts. */
export function nonlinearSize(
  objective: NonlinearObjective,
  cones: readonly number[],
  column: Float64Array,
  near?: Float64Array,
): number {
  const scaled = scaleNonlinear(objective, column, 1);
  const x = column.map((unit, j) => (near ? near[j] / unit : 0));
  for (let k = 0, axis = 0; !near && k < cones.length; axis += cones[k++]) x[axis] = 1;
  enterDomain(scaled, cones, x);
  const derivatives = doubles(x.length * x.length);
  scaled.gradient(x, derivatives);
  const slope = largest(derivatives);
  scaled.hessian(x, derivatives);
  return Math.max(slope, largest(derivatives));
}
