import type { ProductCone } from "../../cone/product.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";

/** Up to this dimension a cone's dense block has no more entries than its diagonal and two more columns. */
export const LARGEST_DENSE_CONE = 5;

/**
 * The upper triangle of the reduced matrix. Its unknowns are −Δμ, then Δx, then two for each large cone.
 * A column of Δx holds A's column, H's entries above the block, and the block's rows down to the diagonal.
 */
export interface Pattern {
  readonly upper: SparseMatrix;
  readonly signs: Int8Array;
  /** For each entry of x, the first row of the dense block that it is in; itself if it is in none. */
  readonly blockFrom: Int32Array;
}

export function patternOf(A: SparseMatrix, H: SparseMatrix | null, { n, count, start }: ProductCone): Pattern {
  const m = A.rows;
  const blockFrom = new Int32Array(n).map((_, j) => j);
  const large: number[] = [];
  for (let k = 0; k < count; k++) {
    if (start[k + 1] - start[k] > LARGEST_DENSE_CONE) large.push(k);
    else blockFrom.fill(start[k], start[k], start[k + 1]);
  }
  const size = m + n + 2 * large.length;
  const columnStart = new Int32Array(size + 1);
  const rowIndex = new Int32Array(size + A.values.length + ((H?.values.length ?? 0) >> 1) + 2 * n);
  let entries = 0;
  let column = 0;
  const closeColumn = () => {
    rowIndex[entries++] = column++;
    columnStart[column] = entries;
  };
  for (let i = 0; i < m; i++) closeColumn();
  for (let j = 0; j < n; j++) {
    for (let k = A.columnStart[j]; k < A.columnStart[j + 1]; k++) rowIndex[entries++] = A.rowIndex[k];
    if (H) {
      for (let k = H.columnStart[j]; k < H.columnStart[j + 1] && H.rowIndex[k] < blockFrom[j]; k++) {
        rowIndex[entries++] = m + H.rowIndex[k];
      }
    }
    for (let i = blockFrom[j]; i < j; i++) rowIndex[entries++] = m + i;
    closeColumn();
  }
  const signs = new Int8Array(size).fill(1).fill(-1, 0, m);
  for (const k of large) {
    for (const sign of [1, -1]) {
      signs[column] = sign;
      for (let i = start[k]; i < start[k + 1]; i++) rowIndex[entries++] = m + i;
      closeColumn();
    }
  }
  const values = new Float64Array(entries);
  return {
    upper: { rows: size, columns: size, columnStart, rowIndex: rowIndex.subarray(0, entries), values },
    signs,
    blockFrom,
  };
}

export function samePattern(P: SparseMatrix | null, Q: SparseMatrix | null): boolean {
  if (!P || !Q) return P === Q;
  const equal = (u: Int32Array, v: Int32Array) => u === v || (u.length === v.length && u.every((i, k) => i === v[k]));
  return equal(P.columnStart, Q.columnStart) && equal(P.rowIndex, Q.rowIndex);
}
