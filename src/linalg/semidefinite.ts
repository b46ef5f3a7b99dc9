import { analyseLdl } from "./ldl/ldl.ts";
import { doubles } from "./pool.ts";
import { fromTriplets, type SparseMatrix } from "./sparse-matrix.ts";

/** Added to a unit diagonal: above the rounding of a Cholesky factorisation, below any curvature that is meant. */
const SEMIDEFINITE_SLACK = 1e-11;

/** Up to this size a dense factorisation is quicker than finding an ordering. */
const LARGEST_DENSE = 100;

/** Whether a symmetric matrix, stored whole, is positive semidefinite up to rounding. */
export function isSemidefinite(Q: SparseMatrix): boolean {
  const { columns: n, columnStart, rowIndex, values } = Q;
  const diagonal = doubles(n);
  let dominant = true;
  for (let j = 0, k = 0; j < n; j++) {
    let others = 0;
    for (const end = columnStart[j + 1]; k < end; k++) {
      if (rowIndex[k] === j) diagonal[j] = values[k];
      else others += Math.abs(values[k]);
    }
    if (diagonal[j] < 0 || (diagonal[j] === 0 && others > 0)) return false;
    dominant &&= diagonal[j] >= others;
  }
  return dominant || (n <= LARGEST_DENSE ? hasDenseFactor(Q, diagonal) : hasSparseFactor(Q, diagonal));
}

function hasDenseFactor({ columns: n, columnStart, rowIndex, values }: SparseMatrix, diagonal: Float64Array): boolean {
  const L = doubles((n * (n + 1)) / 2);
  for (let i = 0, row = 0; i < n; row += ++i) {
    for (let k = columnStart[i]; k < columnStart[i + 1] && rowIndex[k] < i; k++) L[row + rowIndex[k]] = values[k];
    let pivot = diagonal[i] * (1 + SEMIDEFINITE_SLACK) || 1;
    for (let p = 0, other = 0; p < i; other += ++p) {
      let sum = L[row + p];
      for (let q = 0; q < p; q++) sum -= L[(row + q) | 0] * L[(other + q) | 0];
      sum /= L[other + p];
      L[row + p] = sum;
      pivot -= sum * sum;
    }
    if (!(pivot > 0)) return false;
    L[row + i] = Math.sqrt(pivot);
  }
  return true;
}

function hasSparseFactor({ columns: n, columnStart, rowIndex, values }: SparseMatrix, diagonal: Float64Array): boolean {
  const entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
  const add = (i: number, j: number, value: number) => {
    entries.row.push(i);
    entries.column.push(j);
    entries.value.push(value);
  };
  for (let j = 0; j < n; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1] && rowIndex[k] < j; k++) {
      if (values[k] !== 0) add(rowIndex[k], j, values[k] / Math.sqrt(diagonal[rowIndex[k]]) / Math.sqrt(diagonal[j]));
    }
    add(j, j, 1 + SEMIDEFINITE_SLACK);
  }
  const upper = fromTriplets(n, n, entries);
  return analyseLdl(upper, new Int8Array(n).fill(1)).factor(upper.values) === 0;
}
