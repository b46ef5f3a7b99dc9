import { dot, type Reflection, reflect, reflectionOf } from "./householder.ts";

export interface RowSpace {
  readonly rank: number;
  /** An orthonormal basis of the vectors that the matrix maps to 0. */
  nullSpace(): Float64Array[];
}

/**
 * Householder QR of the transpose, with pivoting. A row counts when it lies further than `tolerance` from the span
 * of the rows taken before it. Overwrites `rows`.
 */
export function rowSpace(rows: readonly Float64Array[], columns: number, tolerance: number): RowSpace {
  const reflections: Reflection[] = [];
  let waiting = rows.map((row) => ({ row, square: dot(row, row), measured: dot(row, row) }));
  for (let k = 0; k < columns; k++) {
    waiting = waiting.filter(({ square }) => square > tolerance ** 2);
    if (waiting.length === 0) break;
    const pivot = waiting.reduce((best, next) => (next.square > best.square ? next : best));
    const reflection = reflectionOf(pivot.row, k);
    reflections.push(reflection);
    pivot.square = 0;
    for (const other of waiting) {
      if (other === pivot) continue;
      reflect(reflection, other.row);
      other.square -= other.row[k] ** 2;
      // The running length loses its digits as it shrinks, so it is then measured afresh, as in LAPACK's xGEQP3.
      if (other.square < 1e-6 * other.measured) other.square = other.measured = dot(other.row, other.row, k + 1);
    }
  }
  const rank = reflections.length;
  return {
    rank,
    nullSpace: () =>
      Array.from({ length: columns - rank }, (_, j) => {
        const vector = new Float64Array(columns);
        vector[rank + j] = 1;
        for (let k = rank - 1; k >= 0; k--) reflect(reflections[k], vector);
        return vector;
      }),
  };
}
