import { largest } from "../../linalg/vector.ts";
import type { Problem } from "../../problem/problem.ts";
import { APPROXIMATE_TOLERANCE } from "../tolerances.ts";
import type { Workspace } from "../workspace.ts";

/** A cost below this share of the largest is what rounding has left of a zero, as cos(π/2) is. */
const NOISE = 4 * Number.EPSILON;
/** The share of the least cost that may be unaccounted for, unless the caller asks for less than usual. */
const SHARE_LOST = 0.1;
/** An entry of M may keep this many times the tolerance of the terms that it is the sum of. */
const OWN_ALLOWANCE = 100;

/**
 * Whether the workspace's z answers to every cost. One that is 1e-14 of the others vanishes from ‖M‖, yet it alone decides
 * its variable. So ∇f − Aᵀμ − λ is judged entry by entry, with the λ that is exactly complementary: λ − φ(x, λ).
 */
export function heedsSmallCosts({ objective: given }: Problem, work: Workspace, tolerance: number): boolean {
  const { problem, z, M, gradient } = work;
  const { objective, A } = problem;
  if (given.kind !== "quadratic" || objective.kind !== "quadratic") return true;
  const noise = NOISE * largest(given.c);
  let least = Infinity;
  for (let j = 0; j < A.columns; j++)
    if (Math.abs(given.c[j]) > noise) least = Math.min(least, Math.abs(objective.c[j]));
  const allowed = SHARE_LOST * least * Math.max(1, tolerance / APPROXIMATE_TOLERANCE);
  for (let j = 0; j < A.columns; j++) {
    const missed = Math.abs(M.x[j] + M.lambda[j]);
    if (missed <= allowed) continue;
    let terms = Math.abs(objective.c[j]) + Math.abs(gradient[j]);
    for (let p = A.columnStart[j]; p < A.columnStart[j + 1]; p++) terms += Math.abs(A.values[p] * z.mu[A.rowIndex[p]]);
    if (missed > OWN_ALLOWANCE * tolerance * terms) return false;
  }
  return true;
}
