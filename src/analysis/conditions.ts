import type { SparseMatrix } from "../linalg/sparse-matrix.ts";
import { dot, largestEntry } from "./householder.ts";
import type { Column } from "./partition.ts";
import { type RowSpace, rowSpace } from "./row-space.ts";
import { symmetricSpectrum } from "./spectrum.ts";

/** For rows of A scaled to a largest entry of 1. The columns of Q come from a solution that is good to about 1e-12. */
const RANK_TOLERANCE = 1e-10;

/** An eigenvalue of the reduced Hessian is zero this far below H, whose entries D_β has to cancel. */
const CURVATURE_TOLERANCE = 1e-9;

/** D_β may dwarf H, and then only its rounding counts. */
const CURVATURE_ROUNDING = 1e-14;

/** H + Q_β D_β Q_βᵀ on the subspace of (b′). */
export interface Curvature {
  readonly dimension: number;
  /** Null on the subspace {0}, where the condition holds trivially. */
  readonly smallestEigenvalue: number | null;
  /** How many eigenvalues are negative, and how many zero. */
  readonly negative: number;
  readonly zero: number;
}

/** The row space of A times the given columns of Q. */
export function restrictedRows(A: SparseMatrix, columns: readonly Column[]): RowSpace {
  const { columnStart, rowIndex, values } = A;
  const size = new Float64Array(A.rows).fill(Number.MIN_VALUE);
  for (let k = 0; k < values.length; k++) size[rowIndex[k]] = Math.max(size[rowIndex[k]], Math.abs(values[k]));
  const rows = Array.from({ length: A.rows }, () => new Float64Array(columns.length));
  columns.forEach(({ offset, entries }, j) => {
    entries.forEach((entry, i) => {
      for (let k = columnStart[offset + i]; k < columnStart[offset + i + 1]; k++) {
        rows[rowIndex[k]][j] += (values[k] / size[rowIndex[k]]) * entry;
      }
    });
  });
  return rowSpace(rows, columns.length, RANK_TOLERANCE);
}

/** The matrix of (b) on the null space of (AQ_β, AQ_γ). `doubt` is how far H may be from its value at the solution. */
export function reducedCurvature(H: number[][], columns: readonly Column[], rows: RowSpace, doubt: number): Curvature {
  const basis = rows.nullSpace();
  if (basis.length === 0) return { dimension: 0, smallestEigenvalue: null, negative: 0, zero: 0 };
  const images = basis.map((d) => {
    const v = new Float64Array(H.length);
    columns.forEach(({ offset, entries }, j) => {
      for (let i = 0; i < entries.length; i++) v[offset + i] += entries[i] * d[j];
    });
    const Hv = H.map((row) => dot(row, v));
    return columns.map(({ offset, entries, curvature }, j) =>
      entries.reduce((sum, entry, i) => sum + entry * Hv[offset + i], curvature * d[j]),
    );
  });
  const { countBelow, eigenvalue } = symmetricSpectrum(basis.map((d) => images.map((image) => dot(d, image))));
  const tolerance = Math.max(
    CURVATURE_TOLERANCE * largestEntry(H.map(largestEntry)),
    CURVATURE_ROUNDING * largestEntry(columns.map(({ curvature }) => curvature)),
    doubt,
    Number.MIN_VALUE,
  );
  const negative = countBelow(-tolerance);
  const zero = countBelow(tolerance) - negative;
  const smallestEigenvalue = negative === 0 && zero > 0 ? 0 : eigenvalue(0);
  return { dimension: basis.length, smallestEigenvalue, negative, zero };
}
