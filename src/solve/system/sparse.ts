import type { BlockPair } from "../../cone/product.ts";
import { analyseLdl, type Ldl } from "../../linalg/ldl/ldl.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import type { Triple } from "../../problem/triple.ts";
import type { Factoring, ReducedSystem } from "./reduced-system.ts";
import { LARGEST_DENSE_CONE, type Pattern, patternOf, samePattern } from "./sparse-pattern.ts";

/** Without pivoting, a smaller δ lets rounding grow by more than the change to the matrix that it saves. */
const LEAST_REGULARISATION = 3e-8;
/** Refinement could not remove a larger one. */
const MOST_REGULARISATION = 1e-5;

/** The reduced system as a quasi-definite matrix, whose order of elimination is chosen once for its pattern. */
export class SparseSystem implements ReducedSystem {
  readonly exact = false;
  private pattern: Pattern;
  private ldl: Ldl;
  private readonly vector: Float64Array;
  /** The eigenvalues of Vb⁻¹. */
  private readonly inverse: Float64Array;

  constructor(
    private A: SparseMatrix,
    private H: SparseMatrix | null,
    pair: BlockPair,
  ) {
    this.pattern = patternOf(A, H, pair.cone);
    this.ldl = analyseLdl(this.pattern.upper, this.pattern.signs);
    this.vector = new Float64Array(this.pattern.signs.length);
    this.inverse = new Float64Array(A.columns);
  }

  factor(A: SparseMatrix, H: SparseMatrix | null, pair: BlockPair, factoring: Factoring): number {
    const { regularisation, floor, balance = 1 } = factoring;
    const known = samePattern(A, this.A) && samePattern(H, this.H);
    this.A = A;
    this.H = H;
    if (!known) {
      this.pattern = patternOf(A, H, pair.cone);
      this.ldl = analyseLdl(this.pattern.upper, this.pattern.signs);
    }
    for (let j = 0; j < A.columns; j++) this.inverse[j] = 1 / Math.max(pair.b[j], floor);
    // A pivot of the wrong sign shows that rounding has outgrown δ, and what is computed after it is worthless.
    for (let delta = Math.max(regularisation, LEAST_REGULARISATION); ; delta *= 10) {
      this.writeData(delta, balance);
      this.addBlocks(pair);
      if (this.ldl.factor(this.pattern.upper.values) === 0 || delta >= MOST_REGULARISATION) return 1;
    }
  }

  solve(pair: BlockPair, rhs: Triple, { x, mu }: Triple): void {
    const { vector } = this;
    const { x: first } = rhs;
    const m = mu.length;
    pair.apply(this.inverse, rhs.lambda, x);
    vector.set(rhs.mu);
    for (let j = 0; j < x.length; j++) vector[m + j] = first[j] + x[j];
    vector.fill(0, m + x.length);
    this.ldl.solve(vector);
    for (let i = 0; i < m; i++) mu[i] = -vector[i];
    for (let j = 0; j < x.length; j++) x[j] = vector[m + j];
  }

  /** A, H and δ. */
  private writeData(delta: number, balance: number): void {
    const { A, H } = this;
    const { upper, blockFrom } = this.pattern;
    const { columnStart, values } = upper;
    const m = A.rows;
    values.fill(-delta / balance, 0, m);
    for (let j = 0; j < A.columns; j++) {
      let at = columnStart[m + j];
      const diagonal = columnStart[m + j + 1] - 1;
      for (let k = A.columnStart[j], end = A.columnStart[j + 1]; k < end; k++) values[at++] = A.values[k];
      for (let k = at; k < diagonal; k++) values[k] = 0;
      values[diagonal] = delta * balance;
      if (!H) continue;
      for (let k = H.columnStart[j]; k < H.columnStart[j + 1] && H.rowIndex[k] <= j; k++) {
        values[H.rowIndex[k] < blockFrom[j] ? at++ : diagonal - j + H.rowIndex[k]] += H.values[k];
      }
    }
  }

  /**
   * Vb⁻¹Va = dI − ppᵀ + qqᵀ, with p along (1, w̄) and q along (1, −w̄), because the eigenvalue d around the cone
   * lies between the other two. A large cone keeps p and q as columns of their own.
   */
  private addBlocks({ cone, direction: w, a }: BlockPair): void {
    const { inverse } = this;
    const { columnStart, values } = this.pattern.upper;
    const { count, start, n } = cone;
    const m = this.A.rows;
    let extra = columnStart[m + n];
    for (let k = 0; k < count; k++) {
      const o = start[k];
      const size = start[k + 1] - o;
      const lower = a[o] * inverse[o];
      const upper = size > 1 ? a[o + 1] * inverse[o + 1] : lower;
      const around = size > 2 ? a[o + 2] * inverse[o + 2] : upper;
      if (size > LARGEST_DENSE_CONE) {
        const p = Math.sqrt(Math.max(around - upper, 0) / 2);
        const q = Math.sqrt(Math.max(lower - around, 0) / 2);
        for (let i = 0; i < size; i++) {
          values[columnStart[m + o + i + 1] - 1] += around;
          values[extra + i] = i === 0 ? p : p * w[o + i];
          values[extra + size + 1 + i] = i === 0 ? q : -q * w[o + i];
        }
        values[extra + size] = 1;
        values[extra + 2 * size + 1] = -1;
        extra += 2 * size + 2;
        continue;
      }
      const mean = (upper + lower) / 2;
      values[columnStart[m + o + 1] - 1] += mean;
      for (let j = 1; j < size; j++) {
        const top = columnStart[m + o + j + 1] - 1 - j;
        values[top] += ((upper - lower) / 2) * w[o + j];
        for (let i = 1; i <= j; i++) values[top + i] += (mean - around) * w[o + i] * w[o + j];
        values[top + j] += around;
      }
    }
  }
}
