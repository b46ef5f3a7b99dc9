import { fromFrame, toFrame } from "../../cone/frame.ts";
import type { BlockPair } from "../../cone/product.ts";
import { PivotedLdl } from "../../linalg/pivoted-ldl.ts";
import { doubles } from "../../linalg/pool.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import type { Triple } from "../../problem/triple.ts";
import type { Factoring, ReducedSystem } from "./reduced-system.ts";

/**
 * The reduced system in the eigenvectors of V, where Vb⁻¹Va is diagonal. An eigenvalue 0 of Vb fixes its
 * component of Δx outright, and no small eigenvalue is rounded away beside a large one.
 */
export class DenseSystem implements ReducedSystem {
  readonly exact = true;
  private readonly ldl: PivotedLdl;
  /** The squared length of each vector of the frame: 2 for the first two of a block that is turned, else 1. */
  private readonly weight: Float64Array;
  /** A and H laid out like the matrix, which is far quicker to copy than to scatter again, and their largest entries. */
  private readonly data: Float64Array;
  private A: SparseMatrix | null = null;
  private H: SparseMatrix | null = null;
  private sizeOfA = 0;
  private sizeOfH = 0;

  constructor(n: number, m: number) {
    this.ldl = new PivotedLdl(n + m);
    this.weight = doubles(n);
    this.data = doubles((n + m) * (n + m));
  }

  factor(A: SparseMatrix, H: SparseMatrix | null, pair: BlockPair, factoring: Factoring): number {
    const { ldl, weight } = this;
    const { matrix, size, pivots } = ldl;
    const { a, b } = pair;
    const n = A.columns;
    if (A !== this.A || H !== this.H) this.load(A, H);
    const { sizeOfA, sizeOfH } = this;
    matrix.set(this.data);
    this.turn(pair, H !== null);
    const delta = factoring.regularisation;
    for (let j = 0; j < n; j++) matrix[j * size + j] += weight[j] * (a[j] / b[j] + delta);
    for (let i = n; i < size; i++) matrix[i * size + i] = -delta;
    if (!Number.isFinite(sizeOfA + sizeOfH) || !ldl.factor(factoring.pivotThreshold, H ? 0 : n)) return 0;

    let primal = Infinity;
    let dual = Infinity;
    for (let j = 0; j < n; j++) primal = Math.min(primal, Math.abs(pivots[j]));
    for (let i = n; i < size; i++) dual = Math.min(dual, Math.abs(pivots[i]));
    return Math.min(1, primal / (Math.max(sizeOfA, sizeOfH) || 1), dual / (sizeOfA || 1));
  }

  solve({ cone, direction: w, b }: BlockPair, rhs: Triple, step: Triple): void {
    const { weight, ldl } = this;
    const { n, count, start } = cone;
    const { pivots, size } = ldl;
    const v = step.all;
    v.set(rhs.all);
    for (let k = 0; k < count; k++) {
      const o = start[k];
      if (weight[o] !== 1) toFrame(w, o, start[k + 1], v, 1, o, o + size + 1, size);
    }
    for (let j = 0; j < n; j++) v[j] = pivots[j] === Infinity ? v[size + j] / weight[j] : v[j] + v[size + j] / b[j];
    ldl.solve(v);
    for (let k = 0; k < count; k++) if (weight[start[k]] !== 1) fromFrame(w, start[k], start[k + 1], v);
    for (let i = n; i < size; i++) v[i] = -v[i];
  }

  forgetData(): void {
    this.A = null;
  }

  private load(A: SparseMatrix, H: SparseMatrix | null): void {
    this.data.fill(0);
    this.A = A;
    this.H = H;
    this.sizeOfA = this.scatter(A, A.columns);
    this.sizeOfH = H ? this.scatter(H, 0) : 0;
  }

  /** Writes the transpose from the given column on, and returns the largest magnitude. */
  private scatter({ columns, columnStart, rowIndex, values }: SparseMatrix, offset: number): number {
    const { data } = this;
    const { size } = this.ldl;
    let most = 0;
    for (let j = 0, k = 0; j < columns; j++) {
      const row = j * size + offset;
      for (const end = columnStart[j + 1]; k < end; k++) {
        const value = values[k];
        data[(row + rowIndex[k]) | 0] = value;
        if (Math.abs(value) > most) most = Math.abs(value);
      }
    }
    return most;
  }

  /** Changes the upper triangle to the frame of each block whose V is not a multiple of I. */
  private turn({ cone, direction: w, a, b }: BlockPair, curved: boolean): void {
    const { weight } = this;
    const { matrix, size } = this.ldl;
    const { n, count, start } = cone;
    for (let j = 0; j < n; j++) weight[j] = 1;
    for (let k = 0; k < count; k++) {
      const o = start[k];
      const end = start[k + 1];
      if (end === o + 1 || (a[o] === a[o + 1] && b[o] === b[o + 1])) continue;
      weight[o] = weight[o + 1] = 2;
      if (curved) toFrame(w, o, end, matrix, 1, o, end * size, size);
      toFrame(w, o, end, matrix, size, o * size + (curved ? o : n), (o + 1) * size, 1);
    }
  }
}
