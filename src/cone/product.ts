import { doubles, integers } from "../linalg/pool.ts";

/** K₁ × … × K_r × ℝ^free, laid out along one vector. */
export class ProductCone {
  /** r. */
  readonly count: number;
  /** Cone k holds the entries from `start[k]` up to `start[k + 1]`. */
  readonly start: Int32Array;
  /** Where the free block begins. */
  readonly conic: number;
  readonly n: number;

  constructor(cones: readonly number[], free: number) {
    this.count = cones.length;
    this.start = integers(cones.length + 1);
    for (let k = 0; k < cones.length; k++) this.start[k + 1] = this.start[k] + cones[k];
    this.conic = this.start[cones.length];
    this.n = this.conic + free;
  }
}

/**
 * The block-diagonal pair Va, Vb of Proposition 3.2, with Va + Vb = I. The Newton step (Vb = V), the smoothed step
 * and the Nesterov–Todd step all have this form. A block's eigenvalues stand where its entries do: first that of
 * (1, −w̄), then that of (1, w̄), then, repeated, that of the directions around the cone.
 */
export class BlockPair {
  /** w̄ of each block, where the block's z̄ stands. */
  readonly direction: Float64Array;
  /** Both are kept because 1 − b would lose a small a. */
  readonly a: Float64Array;
  readonly b: Float64Array;

  constructor(readonly cone: ProductCone) {
    this.direction = doubles(cone.n);
    this.a = doubles(cone.n);
    this.b = doubles(cone.n);
    for (let i = cone.conic; i < cone.n; i++) this.b[i] = 1;
  }

  set({ direction, a, b }: BlockPair): void {
    for (let i = 0; i < a.length; i++) {
      this.direction[i] = direction[i];
      this.a[i] = a[i];
      this.b[i] = b[i];
    }
  }

  /** out = the matrix with these eigenvectors and the given eigenvalues, times v. `out` may be v. */
  apply(eigenvalues: Float64Array, v: Float64Array, out: Float64Array): void {
    const { direction: w, cone } = this;
    const { count, start } = cone;
    for (let k = 0; k < count; k++) {
      const o = start[k];
      const end = start[k + 1];
      if (end === o + 1 || eigenvalues[o] === eigenvalues[o + 1]) {
        for (let i = o; i < end; i++) out[i] = eigenvalues[o] * v[i];
        continue;
      }
      let along = 0;
      for (let i = o + 1; i < end; i++) along += w[i] * v[i];
      const lower = 0.5 * eigenvalues[o] * (v[o] - along);
      const upper = 0.5 * eigenvalues[o + 1] * (v[o] + along);
      const around = end > o + 2 ? eigenvalues[o + 2] : 0;
      out[o] = lower + upper;
      for (let i = o + 1; i < end; i++) out[i] = around * (v[i] - along * w[i]) + (upper - lower) * w[i];
    }
    for (let i = cone.conic; i < cone.n; i++) out[i] = eigenvalues[i] * v[i];
  }
}
