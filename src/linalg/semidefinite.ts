import { doubles, integers } from "./pool.ts";
import type { SparseMatrix } from "./sparse-matrix.ts";

/** Added to a unit diagonal: above the rounding of a Cholesky factorisation, below any curvature that is meant. */
const SEMIDEFINITE_SLACK = 1e-11;

/** Whether a symmetric matrix, stored whole, is positive semidefinite up to rounding. */
export function isSemidefinite({ columns: n, columnStart, rowIndex, values }: SparseMatrix): boolean {
  const diagonal = doubles(n);
  const offDiagonal = doubles(n);
  for (let j = 0; j < n; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      if (rowIndex[k] === j) diagonal[j] = values[k];
      else offDiagonal[j] += Math.abs(values[k]);
    }
  }
  // Only rows coupled to others go into the factorisation, and none if the diagonal dominates.
  const position = integers(n);
  let size = 0;
  let dominant = true;
  for (let j = 0; j < n; j++) {
    if (diagonal[j] < 0 || (diagonal[j] === 0 && offDiagonal[j] > 0)) return false;
    dominant &&= diagonal[j] >= offDiagonal[j];
    position[j] = offDiagonal[j] > 0 ? size++ : -1;
  }
  if (dominant) return true;

  // Cholesky by rows, each stored from its first entry on.
  const rowStart = integers(size);
  const firstColumn = integers(size);
  let length = 0;
  for (let j = 0; j < n; j++) {
    if (position[j] < 0) continue;
    let k = columnStart[j];
    while (values[k] === 0) k++;
    firstColumn[position[j]] = position[rowIndex[k]];
    rowStart[position[j]] = length - position[rowIndex[k]];
    length += position[j] - position[rowIndex[k]] + 1;
  }
  const L = doubles(length);
  for (let j = 0; j < n; j++) {
    const i = position[j];
    if (i < 0) continue;
    const row = rowStart[i];
    for (let k = columnStart[j]; rowIndex[k] < j; k++) {
      if (values[k] !== 0) L[row + position[rowIndex[k]]] = values[k];
    }
    let pivot = diagonal[j] * (1 + SEMIDEFINITE_SLACK);
    for (let p = firstColumn[i]; p < i; p++) {
      const other = rowStart[p];
      let sum = L[row + p];
      for (let q = Math.max(firstColumn[i], firstColumn[p]); q < p; q++) sum -= L[(row + q) | 0] * L[(other + q) | 0];
      L[row + p] = sum / L[other + p];
      pivot -= L[row + p] * L[row + p];
    }
    if (!(pivot > 0)) return false;
    L[row + i] = Math.sqrt(pivot);
  }
  return true;
}
