import type { ProductCone } from "../../cone/product.ts";
import { doubles, integers } from "../../linalg/pool.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import { largest } from "../../linalg/vector.ts";
import type { Problem } from "../../problem/problem.ts";

const ENV: Record<string,string|undefined> = { ...globalThis.process?.env };
/** x = column · x̃, the equations times `row`, the objective times `cost`. All are powers of two, so nothing is rounded. */
export interface Factors {
  readonly column: Float64Array;
  readonly row: Float64Array;
  readonly cost: number;
}

/** Sizes within this factor of 1 are left alone, which spares ordinary problems a scaled copy. */
const CLOSE_ENOUGH = +(ENV.CE ?? 8);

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
 * @param reach The size of x, where an earlier attempt has shown it.
 */
export function equilibrate(problem: Problem, cone: ProductCone, reach?: number): Factors | null {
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
  const unit = 1 / normaliser(reach ?? typicalSize(problem, row));
  for (let i = 0; i < row.length; i++) row[i] = Math.max(row[i] * unit, Math.abs(b[i]));
  shareAcrossSlacks();
  let changed = unit !== 1;
  for (let i = 0; i < row.length; i++) {
    row[i] = normaliser(row[i]);
    changed ||= row[i] !== 1;
  }

  const column = doubles(n);
  for (let k = 0; k < blocks; k++) {
    const first = from(k);
    const end = from(k + 1);
    let most = 0;
    for (let p = columnStart[first], last = columnStart[end]; p < last; p++) {
      const size = Math.abs(values[p]) * row[rowIndex[p]];
      if (size > most) most = size;
    }
    // A variable that the objective curves has a size of its own, which small coefficients in A do not overrule.
    const curved = !slack[k] && (objective.kind === "nonlinear" || (Q && Q.columnStart[end] > Q.columnStart[first]));
    const factor = curved ? unit : unit * normaliser(most * unit);
    for (let j = first; j < end; j++) column[j] = factor;
    changed ||= factor !== 1;
  }
  const cost = normaliser(costSize(problem, column));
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

/** A guess at the size of x: the median of what the equations ask for, so that one huge bound does not decide it. */
function typicalSize({ b, objective }: Problem, rowSize: Float64Array): number {
  if (objective.kind === "nonlinear") return 1;
  const ratios = doubles(b.length);
  let count = 0;
  let ordinary = 0;
  for (let i = 0; i < b.length; i++) {
    if (b[i] === 0) continue;
    ratios[count] = Math.abs(b[i]) / (rowSize[i] || 1);
    ordinary += +(normaliser(ratios[count++]) === 1);
  }
  if (2 * ordinary > count) return 1;
  if (count > 0) return ratios.subarray(0, count).sort()[count >> 1];
  return objective.Q ? largest(objective.c) / largest(objective.Q.values) : 1;
}

function costSize({ objective }: Problem, column: Float64Array): number {
  if (objective.kind === "nonlinear") return 1;
  const { c, Q } = objective;
  let most = 0;
  for (let j = 0; j < c.length; j++) most = Math.max(most, Math.abs(c[j]) * column[j]);
  return Q ? Math.max(most, largestOnDiagonal(Q, column)) : most;
}

function largestOnDiagonal({ columns, columnStart, rowIndex, values }: SparseMatrix, column: Float64Array): number {
  let most = 0;
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1] && rowIndex[k] <= j; k++) {
      if (rowIndex[k] === j) most = Math.max(most, Math.abs(values[k]) * column[j] * column[j]);
    }
  }
  return most;
}
