import { norm } from "../linalg/vector.ts";
import type { BlockPair } from "./product.ts";
import type { Tie } from "./subdifferential.ts";

/** (η + √(η² + 4τ²))/2 without cancellation; max(0, η) at τ = 0. */
function plus(eta: number, tau: number): number {
  if (tau === 0) return Math.max(eta, 0);
  const half = (Math.abs(eta) + Math.sqrt(eta * eta + 4 * tau * tau)) / 2;
  return eta > 0 ? half : (tau * tau) / half;
}

/** p/(p + q), and `atKink` where both vanish. */
function share(p: number, q: number, atKink: number): number {
  return p + q === 0 ? atKink : p / (p + q);
}

/**
 * φ = x − P_K(x − λ), the last row of (5), and its derivative: Vb = V and Va = I − V.
 * For τ > 0 both are those of the smoothed projection.
 */
export function naturalResidual(
  x: Float64Array,
  lambda: Float64Array,
  tau: number,
  tie: Tie,
  phi: Float64Array,
  pair: BlockPair,
): void {
  const { cone, direction: w, a, b } = pair;
  const { count, start } = cone;
  const kink = tie === "largest" ? 1 : 0;
  for (let k = 0; k < count; k++) {
    const o = start[k];
    const end = start[k + 1];
    const height = x[o] - lambda[o];
    for (let i = o + 1; i < end; i++) w[i] = x[i] - lambda[i];
    const radius = end === o + 1 ? 0 : norm(w, o + 1, end);
    if (tau === 0 && Math.abs(height) > radius) {
      // Strictly inside K or −K, where V is I or 0 and needs no direction.
      const inside = height > 0;
      const source = inside ? lambda : x;
      for (let i = o; i < end; i++) {
        phi[i] = source[i];
        a[i] = inside ? 0 : 1;
        b[i] = inside ? 1 : 0;
      }
      continue;
    }
    // p and q are the spectral values of P_K(s) and of P_K(−s).
    const p1 = plus(height - radius, tau);
    const q1 = plus(radius - height, tau);
    const p2 = plus(height + radius, tau);
    const q2 = plus(-radius - height, tau);
    phi[o] = height > 0 ? lambda[o] - (q1 + q2) / 2 : x[o] - (p1 + p2) / 2;
    a[o] = share(q1, p1, 1 - kink);
    b[o] = share(p1, q1, kink);
    if (end === o + 1) continue;
    const aroundA = share(q1 + q2, p1 + p2, 1 - kink);
    const aroundB = share(p1 + p2, q1 + q2, kink);
    for (let i = o + 1; i < end; i++) {
      phi[i] = aroundA * x[i] + aroundB * lambda[i];
      w[i] = radius === 0 ? +(i === o + 1) : w[i] / radius;
      a[i] = aroundA;
      b[i] = aroundB;
    }
    a[o + 1] = share(q2, p2, 1 - kink);
    b[o + 1] = share(p2, q2, kink);
  }
  for (let i = cone.conic; i < cone.n; i++) phi[i] = lambda[i];
}
