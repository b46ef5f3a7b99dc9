import type { SparseMatrix } from "./sparse-matrix.ts";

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
  const { columns, columnStart, rowIndex, values } = A;
  for (let j = 0, k = 0; j < columns; j++) {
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
  const { columns, columnStart, rowIndex, values } = A;
  for (let j = 0, k = 0; j < columns; j++) {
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
