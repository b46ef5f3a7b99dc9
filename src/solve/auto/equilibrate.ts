import type { ProductCone } from "../../cone/product.ts";
import { doubles } from "../../linalg/pool.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import { largest } from "../../linalg/vector.ts";
import type { Problem } from "../../problem/problem.ts";
import { curvatures, nonlinearSize, quadraticSize, typicalSize } from "./sizes.ts";
import type { Factors } from "./units.ts";

/** Sizes within this factor of 1 are left alone, which spares ordinary problems a scaled copy. */
const CLOSE_ENOUGH = 8;

/** The power of two that brings a size near 1. */
function normaliser(size: number): number {
  if (!(size > 0 && size < Infinity) || (size <= CLOSE_ENOUGH && size * CLOSE_ENOUGH >= 1)) return 1;
  return 2 ** -Math.round(Math.log2(size));
}

/**
 * Factors that bring each equation, each block and the objective to size 1; null if they are so already.
 * A slack's coefficient of 1 says nothing of its equation's units, so slacks are left out of the rows' sizes,
 * and the rows of one slack block share a factor as the block's entries must.
 *
 * @param near An x near the solution, where an earlier attempt has found one.
 */
export function equilibrate(problem: Problem, cone: ProductCone, near?: Float64Array): Factors | null {
  const { A, b, objective } = problem;
  const { columnStart, rowIndex, values } = A;
  const { n, count, start, conic } = cone;
  const curvature = objective.kind === "quadratic" && objective.Q ? curvatures(objective.Q) : null;

  const row = doubles(A.rows);
  const slacks: number[] = [];
  for (let k = 0; k <= count; k++) {
    const end = k < count ? start[k + 1] : n;
    if (k < count && isSlack(problem, start[k], end)) slacks.push(k);
    else {
      for (let p = columnStart[start[k]], last = columnStart[end]; p < last; p++) {
        const size = Math.abs(values[p]);
        if (size > row[rowIndex[p]]) row[rowIndex[p]] = size;
      }
    }
  }
  shareLargest(A, start, slacks, row);
  const unit = 1 / normaliser(near ? largest(near) : typicalSize(problem, row, curvature));
  for (let i = 0; i < row.length; i++) row[i] = Math.max(row[i] * unit, Math.abs(b[i]));
  shareLargest(A, start, slacks, row);
  let changed = unit !== 1;
  for (let i = 0; i < row.length; i++) {
    row[i] = normaliser(row[i]);
    changed ||= row[i] !== 1;
  }

  const column = doubles(n);
  const sizeOfQ = curvature ? largest(curvature) : 0;
  const costs = objective.kind === "quadratic" ? objective.c : null;
  const sizeOfCosts = costs ? Math.max(largest(costs), sizeOfQ) : 0;
  for (let first = 0, k = 0; first < n; k++) {
    const end = first < conic ? start[k + 1] : first + 1;
    let most = 0;
    for (let p = columnStart[first], last = columnStart[end]; p < last; p++) {
      const size = Math.abs(values[p]) * row[rowIndex[p]];
      if (size > most) most = size;
    }
    // A variable that the objective curves has a size of its own, which small coefficients in A do not overrule.
    const curved = curvature ? Math.sqrt(largest(curvature, first, end) / (sizeOfQ || 1)) : 0;
    const known = objective.kind === "nonlinear" && !slacks.includes(k);
    // One that only has a cost is sized by that.
    const size = Math.max(most * unit, curved) || (costs ? largest(costs, first, end) / sizeOfCosts : 0);
    const factor = known ? unit : unit * normaliser(size);
    for (; first < end; first++) column[first] = factor;
    changed ||= factor !== 1;
  }
  const { cones } = problem;
  const cost = normaliser(
    objective.kind === "quadratic"
      ? quadraticSize(objective.c, curvature, column)
      : nonlinearSize(objective, cones, column, near),
  );
  return changed || cost !== 1 ? { column, row, cost } : null;
}

/** Gives the rows of each of these blocks the largest size among them. */
function shareLargest(
  { columnStart, rowIndex }: SparseMatrix,
  start: Int32Array,
  blocks: number[],
  size: Float64Array,
): void {
  for (const k of blocks) {
    const from = columnStart[start[k]];
    const to = columnStart[start[k + 1]];
    let most = 0;
    for (let p = from; p < to; p++) most = Math.max(most, size[rowIndex[p]]);
    for (let p = from; p < to; p++) size[rowIndex[p]] = most;
  }
}

/** Whether each entry of a block stands in one equation and nowhere else. */
function isSlack({ A, objective }: Problem, from: number, to: number): boolean {
  for (let j = from; j < to; j++) {
    if (A.columnStart[j + 1] - A.columnStart[j] !== 1) return false;
    if (objective.kind === "quadratic" && objective.c[j] !== 0) return false;
  }
  if (objective.kind === "nonlinear") return largest(A.values, A.columnStart[from], A.columnStart[to]) === 1;
  return !objective.Q || objective.Q.columnStart[from] === objective.Q.columnStart[to];
}
