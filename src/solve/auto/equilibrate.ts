import type { ProductCone } from "../../cone/product.ts";
import { doubles, integers } from "../../linalg/pool.ts";
import { largest } from "../../linalg/vector.ts";
import type { Problem } from "../../problem/problem.ts";
import { enterDomain } from "../../problem/start.ts";
import { type Factors, scaleNonlinear } from "./units.ts";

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
  const blocks = count + n - conic;
  const from = (k: number) => (k < count ? start[k] : conic + k - count);
  const Q = objective.kind === "quadratic" ? objective.Q : null;

  const row = doubles(A.rows);
  const slack = integers(blocks);
  for (let k = 0; k < blocks; k++) {
    slack[k] = +(k < count && isSlack(problem, start[k], start[k + 1]));
    if (slack[k]) continue;
    for (let p = columnStart[from(k)], end = columnStart[from(k + 1)]; p < end; p++) {
      if (Math.abs(values[p]) > row[rowIndex[p]]) row[rowIndex[p]] = Math.abs(values[p]);
    }
  }
  const shareAcrossSlacks = () => {
    for (let k = 0; k < count; k++) {
      if (!slack[k]) continue;
      let most = 0;
      for (let p = columnStart[start[k]]; p < columnStart[start[k + 1]]; p++) most = Math.max(most, row[rowIndex[p]]);
      for (let p = columnStart[start[k]]; p < columnStart[start[k + 1]]; p++) row[rowIndex[p]] = most;
    }
  };
  shareAcrossSlacks();
  const unit = 1 / normaliser(near ? largest(near) : typicalSize(problem, row));
  for (let i = 0; i < row.length; i++) row[i] = Math.max(row[i] * unit, Math.abs(b[i]));
  shareAcrossSlacks();
  let changed = unit !== 1;
  for (let i = 0; i < row.length; i++) {
    row[i] = normaliser(row[i]);
    changed ||= row[i] !== 1;
  }

  const column = doubles(n);
  const sizeOfQ = (Q && largest(Q.values)) || 1;
  for (let k = 0; k < blocks; k++) {
    const first = from(k);
    const end = from(k + 1);
    let most = 0;
    for (let p = columnStart[first], last = columnStart[end]; p < last; p++) {
      const size = Math.abs(values[p]) * row[rowIndex[p]];
      if (size > most) most = size;
    }
    // A variable that the objective curves has a size of its own, which small coefficients in A do not overrule.
    const curved = Q ? Math.sqrt(largest(Q.values, Q.columnStart[first], Q.columnStart[end]) / sizeOfQ) : 0;
    const known = objective.kind === "nonlinear" && !slack[k];
    const factor = known ? unit : unit * normaliser(Math.max(most * unit, curved));
    for (let j = first; j < end; j++) column[j] = factor;
    changed ||= factor !== 1;
  }
  const cost = normaliser(costSize(problem, cone, column, near));
  return changed || cost !== 1 ? { column, row, cost } : null;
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

/**
 * A guess at the size of x: of the sizes that the equations suggest, the one nearest 1, so that neither a huge bound
 * nor a tiny one decides it. Without right-hand sides, the objective suggests them.
 */
function typicalSize({ b, objective }: Problem, rowSize: Float64Array): number {
  let least = Infinity;
  let most = 0;
  for (let i = 0; i < b.length; i++) {
    if (b[i] === 0) continue;
    const size = Math.abs(b[i]) / (rowSize[i] || 1);
    least = Math.min(least, size);
    most = Math.max(most, size);
  }
  if (most === 0 && objective.kind === "quadratic" && objective.Q) {
    const { c, Q } = objective;
    for (let j = 0; j < c.length; j++) {
      const size = Math.abs(c[j]) / largest(Q.values, Q.columnStart[j], Q.columnStart[j + 1]);
      if (!(size > 0 && size < Infinity)) continue;
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
  }
  return most === 0 ? 1 : Math.min(Math.max(1, least), most);
}

/** The largest first or second derivative in the new units; of a nonlinear objective, near the solution or else at the start. */
function costSize(
  { objective, cones }: Problem,
  { n, count, start }: ProductCone,
  column: Float64Array,
  near?: Float64Array,
): number {
  if (objective.kind === "nonlinear") {
    const scaled = scaleNonlinear(objective, column, 1);
    const x = doubles(n);
    const derivatives = doubles(n * n);
    for (let k = 0; k < count; k++) x[start[k]] = 1;
    if (near) for (let j = 0; j < n; j++) x[j] = near[j] / column[j];
    enterDomain(scaled, cones, x);
    scaled.gradient(x, derivatives);
    const slope = largest(derivatives);
    scaled.hessian(x, derivatives);
    return Math.max(slope, largest(derivatives));
  }
  const { c, Q } = objective;
  let most = 0;
  for (let j = 0; j < n; j++) most = Math.max(most, Math.abs(c[j]) * column[j]);
  for (let j = 0, k = 0; Q && j < n; j++) {
    for (const end = Q.columnStart[j + 1]; k < end; k++) {
      const size = Math.abs(Q.values[k]) * column[j] * column[Q.rowIndex[k]];
      if (size > most) most = size;
    }
  }
  return most;
}
