import { naturalResidual } from "../../cone/natural-residual.ts";
import { BlockPair, type ProductCone } from "../../cone/product.ts";
import { doubles } from "../../linalg/pool.ts";
import { addProduct, addTransposedProduct } from "../../linalg/products.ts";
import { addScaled, dot, largest, norm, scale } from "../../linalg/vector.ts";
import type { NonlinearObjective, Problem } from "../../problem/problem.ts";

/** In equilibrated units, a certificate with this defect rules out every solution smaller than its reciprocal. */
export const CERTAIN = 1e-10;
/** Accepted only once the method can go no further, as on a problem that is infeasible only in the limit. */
export const CONVINCING = 1e-7;

/** A sum that keeps less than this share of its terms is rounding. */
const CANCELLED = 1e-11;

/** A defect cannot be told from 0 below this. */
const EXACT = 4 * Number.EPSILON;

/**
 * The largest defect that proves anything for these equations. Where a row joins sizes s apart, a cone can square that:
 * x ≥ s and x² ≤ t look contradictory up to a defect of 1/s².
 */
export function tellingDefect({ A }: Problem): number {
  let least = 1;
  for (const value of A.values) if (value !== 0) least = Math.min(least, Math.abs(value));
  return Math.max(EXACT, least ** 2 / 100);
}

function isPositiveSum(u: Float64Array, v: Float64Array, sign: 1 | -1): boolean {
  let terms = 0;
  for (let i = 0; i < u.length; i++) terms += Math.abs(u[i] * v[i]);
  return sign * dot(u, v) > CANCELLED * terms;
}

/** v − P_K(v), with zeros on the free block. */
export function outsidePart(cone: ProductCone, v: Float64Array): Float64Array {
  const outside = doubles(cone.n);
  naturalResidual(v, doubles(cone.n), 0, "largest", outside, new BlockPair(cone));
  return outside;
}

/** How far μ, scaled to bᵀμ = 1, leaves −Aᵀμ from the dual cone, which is {0} on the free block. */
export function infeasibilityDefect({ A, b }: Problem, cone: ProductCone, mu: Float64Array): number {
  if (!isPositiveSum(b, mu, 1)) return Infinity;
  const lambda = doubles(cone.n);
  addTransposedProduct(A, -1 / dot(b, mu), mu, lambda);
  return Math.hypot(norm(outsidePart(cone, lambda)), norm(lambda, cone.conic));
}

/** How far a direction d ∈ K is from keeping Ax = b while f falls without bound from x. */
export function rayDefect({ A, objective }: Problem, x: Float64Array, d: Float64Array): number {
  const Ad = doubles(A.rows);
  addProduct(A, 1, d, Ad);
  if (objective.kind === "nonlinear") return keepsFalling(objective, x, d) ? norm(Ad) / norm(d) : Infinity;
  const Qd = doubles(d.length);
  if (objective.Q) addProduct(objective.Q, 1, d, Qd);
  const flat = isPositiveSum(objective.c, d, -1) ? Math.max(norm(Ad), norm(Qd)) / -dot(objective.c, d) : Infinity;
  const bendsDown = objective.Q && dot(Qd, d) < -CONVINCING * largest(objective.Q.values) * dot(d, d);
  return bendsDown ? Math.min(flat, (norm(Ad) * norm(d)) / -dot(Qd, d)) : flat;
}

/** Whether f falls along the ray, out to 1e100, with a fall per decade that does not die away. */
function keepsFalling(objective: NonlinearObjective, x: Float64Array, d: Float64Array): boolean {
  const unit = doubles(d.length);
  const point = doubles(d.length);
  scale((1 + norm(x)) / norm(d), d, unit);
  let value = objective.value(x);
  let firstFall = 0;
  for (let t = 10; t < 1e100 && value > -Infinity; t *= 10) {
    addScaled(x, t, unit, point);
    const next = objective.value(point);
    if (!(value - next > firstFall / 2)) return false;
    firstFall ||= value - next;
    value = next;
  }
  return true;
}
