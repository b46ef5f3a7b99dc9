import type { SparseMatrix } from "./sparse-matrix.ts";

/** How many columns can be taken three at a time, sharing loads and without indices: a full matrix's, or none. */
function inThrees({ rows, columns, columnStart }: SparseMatrix): number {
  return columnStart[columns] === rows * columns ? columns - (columns % 3) : 0;
}

/** out += factor · A x. */
export function addProduct(A: SparseMatrix, factor: number, x: Float64Array, out: Float64Array): void {
  const { columns, columnStart, rowIndex, values } = A;
  for (let j = 0, k = 0; j < columns; j++) {
    const weight = factor * x[j];
    for (const end = columnStart[j + 1]; k < end; k++) out[rowIndex[k]] += values[k] * weight;
  }
}

/** out += factor · Aᵀy; for a symmetric matrix, the faster of the two products. */
export function addTransposedProduct(A: SparseMatrix, factor: number, y: Float64Array, out: Float64Array): void {
  const { rows, columns, columnStart, rowIndex, values } = A;
  let j = 0;
  let k = 0;
  for (const grouped = inThrees(A); j < grouped; j += 3, k += 3 * rows) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    for (let i = 0; i < rows; i++) {
      const at = (k + i) | 0;
      const weight = y[i];
      sum0 += values[at] * weight;
      sum1 += values[(at + rows) | 0] * weight;
      sum2 += values[(at + rows + rows) | 0] * weight;
    }
    out[j] += factor * sum0;
    out[j + 1] += factor * sum1;
    out[j + 2] += factor * sum2;
  }
  for (; j < columns; j++) {
    let sum = 0;
    for (const end = columnStart[j + 1]; k < end; k++) sum += values[k] * y[rowIndex[k]];
    out[j] += factor * sum;
  }
}

/** primal += A x and dual −= Aᵀμ, as both stand in (5), in one pass over A. */
export function addConstraintProducts(
  A: SparseMatrix,
  x: Float64Array,
  mu: Float64Array,
  primal: Float64Array,
  dual: Float64Array,
): void {
  const { rows, columns, columnStart, rowIndex, values } = A;
  let j = 0;
  let k = 0;
  for (const grouped = inThrees(A); j < grouped; j += 3, k += 3 * rows) {
    const x0 = x[j];
    const x1 = x[j + 1];
    const x2 = x[j + 2];
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    for (let i = 0; i < rows; i++) {
      const at = (k + i) | 0;
      const a0 = values[at];
      const a1 = values[(at + rows) | 0];
      const a2 = values[(at + rows + rows) | 0];
      const weight = mu[i];
      sum0 += a0 * weight;
      sum1 += a1 * weight;
      sum2 += a2 * weight;
      primal[i] += a0 * x0 + a1 * x1 + a2 * x2;
    }
    dual[j] -= sum0;
    dual[j + 1] -= sum1;
    dual[j + 2] -= sum2;
  }
  for (; j < columns; j++) {
    const weight = x[j];
    let sum = 0;
    for (const end = columnStart[j + 1]; k < end; k++) {
      const i = rowIndex[k];
      const value = values[k];
      sum += value * mu[i];
      primal[i] += value * weight;
    }
    dual[j] -= sum;
  }
}
