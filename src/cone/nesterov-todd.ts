import { doubles } from "../linalg/pool.ts";
import { addScaled } from "../linalg/vector.ts";
import type { BlockPair, ProductCone } from "./product.ts";

/** √(z₀² − ‖z̄‖²) as √(η₁η₂); not positive outside the interior. */
function rootDeterminant(z: Float64Array, o: number, end: number): number {
  let squares = 0;
  for (let i = o + 1; i < end; i++) squares += z[i] * z[i];
  const radius = Math.sqrt(squares);
  return z[o] > radius ? Math.sqrt((z[o] - radius) * (z[o] + radius)) : 0;
}

/** The reciprocal of the longest step from z along −d inside the cones, and 0 if there is no end to it. */
function inverseReach({ count, start }: ProductCone, z: Float64Array, roots: Float64Array, d: Float64Array): number {
  let most = 0;
  for (let k = 0; k < count; k++) {
    const o = start[k];
    const end = start[k + 1];
    const inverse = 1 / roots[k];
    // The map of the cone onto itself that takes z to e takes d to (height, the entries squared below).
    let height = z[o] * d[o];
    for (let i = o + 1; i < end; i++) height -= z[i] * d[i];
    height *= inverse;
    const weight = (height + d[o]) / (z[o] + roots[k]);
    let squares = 0;
    for (let i = o + 1; i < end; i++) squares += (d[i] - weight * z[i]) * (d[i] - weight * z[i]);
    const needed = (Math.sqrt(squares) + height) * inverse;
    if (needed > most) most = needed;
  }
  return most;
}

/**
 * The Nesterov–Todd scaling: the symmetric G with Gλ = G⁻¹x = v. The equation x∘λ = νe, linearised in v, reads
 * Δx + G²Δλ = r, which is the third row of Proposition 3.2 with Va = (I + G²)⁻¹.
 */
export class NesterovTodd {
  /** The eigenvalues of G, of G⁻¹ and of Va·G. */
  private readonly forward: Float64Array;
  private readonly backward: Float64Array;
  private readonly damped: Float64Array;
  /** The root of each block's determinant. */
  private readonly rootsOfV: Float64Array;
  private readonly rootsOfX: Float64Array;
  private readonly rootsOfLambda: Float64Array;
  private readonly v: Float64Array;
  private readonly p: Float64Array;
  private readonly q: Float64Array;

  constructor(private readonly pair: BlockPair) {
    const { n, count } = pair.cone;
    this.forward = doubles(n);
    this.backward = doubles(n);
    this.damped = doubles(n);
    this.rootsOfV = doubles(count);
    this.rootsOfX = doubles(count);
    this.rootsOfLambda = doubles(count);
    this.v = doubles(n);
    this.p = doubles(n);
    this.q = doubles(n);
  }

  /** Writes the pair for this point. False if rounding has taken it out of the interior. */
  update(x: Float64Array, lambda: Float64Array): boolean {
    const { pair, forward, backward, damped } = this;
    const { direction: w, a, b } = pair;
    const { count, start, conic } = pair.cone;
    for (let k = 0; k < count; k++) {
      const o = start[k];
      const end = start[k + 1];
      const rootX = rootDeterminant(x, o, end);
      const rootLambda = rootDeterminant(lambda, o, end);
      if (!(rootX > 0 && rootLambda > 0)) return false;
      this.rootsOfX[k] = rootX;
      this.rootsOfLambda[k] = rootLambda;
      const ratio = rootX / rootLambda;
      const around = Math.sqrt(ratio);
      this.rootsOfV[k] = around * rootLambda;
      for (let i = o; i < end; i++) forward[i] = around;
      if (end === o + 1) continue;
      let inner = x[o] * lambda[o];
      let squares = 0;
      for (let i = o + 1; i < end; i++) {
        inner += x[i] * lambda[i];
        w[i] = x[i] - ratio * lambda[i];
        squares += w[i] * w[i];
      }
      const radius = Math.sqrt(squares);
      for (let i = o + 1; i < end; i++) w[i] = radius === 0 ? +(i === o + 1) : w[i] / radius;
      const stretch = (x[o] + ratio * lambda[o] + radius) / Math.sqrt(2 * (rootX * rootX + ratio * Math.abs(inner)));
      forward[o] = around / stretch;
      forward[o + 1] = around * stretch;
    }
    for (let i = 0; i < conic; i++) {
      const square = forward[i] * forward[i];
      backward[i] = 1 / forward[i];
      a[i] = 1 / (1 + square);
      b[i] = square * a[i];
      damped[i] = forward[i] * a[i];
    }
    pair.apply(forward, lambda, this.v);
    return true;
  }

  /** The largest multiple of a step that can be subtracted from the point of the last `update` inside the cones. */
  reach(x: Float64Array, dx: Float64Array, lambda: Float64Array, dLambda: Float64Array): number {
    const { cone } = this.pair;
    return (
      1 / Math.max(inverseReach(cone, x, this.rootsOfX, dx), inverseReach(cone, lambda, this.rootsOfLambda, dLambda))
    );
  }

  /**
   * Takes the Δx of the predictor, which aims at x∘λ = 0, and returns its reach. In the scaled space
   * its two parts p = G⁻¹Δx and GΔλ add up to v, so Δλ is not needed.
   */
  predict(dx: Float64Array): number {
    const { pair, v, p, q, rootsOfV } = this;
    pair.apply(this.backward, dx, p);
    addScaled(v, -1, p, q);
    return 1 / Math.max(inverseReach(pair.cone, v, rootsOfV, p), inverseReach(pair.cone, v, rootsOfV, q));
  }

  /**
   * The third row's residual for the target x∘λ = νe, with `weight` times Mehrotra's second-order term from the
   * predictor: Va·G(v − u), where v∘u = νe − weight · p∘q.
   */
  residual(nu: number, weight: number, out: Float64Array): void {
    const { pair, v, p, q, rootsOfV } = this;
    const { count, start } = pair.cone;
    if (weight === 0) {
      p.fill(0);
      q.fill(0);
    }
    for (let k = 0; k < count; k++) {
      const o = start[k];
      const end = start[k + 1];
      const p0 = weight * p[o];
      const q0 = weight * q[o];
      let inner = p[o] * q[o];
      let along = 0;
      for (let i = o + 1; i < end; i++) {
        inner += p[i] * q[i];
        out[i] = p0 * q[i] + q0 * p[i];
        along += v[i] * out[i];
      }
      const u0 = (v[o] * (nu - weight * inner) + along) / (rootsOfV[k] * rootsOfV[k]);
      const inverse = 1 / v[o];
      out[o] = v[o] - u0;
      for (let i = o + 1; i < end; i++) out[i] = v[i] + (out[i] + u0 * v[i]) * inverse;
    }
    pair.apply(this.damped, out, out);
  }
}
