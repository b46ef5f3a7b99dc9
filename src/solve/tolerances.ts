import { largest, norm } from "../linalg/vector.ts";
import type { Problem } from "../problem/problem.ts";

/** `solved`, unless the caller sets another: a few thousand roundings, relative to the size of the data. */
export const DEFAULT_TOLERANCE = 1e-12;

/** `approximate`: where interior-point solvers usually stop. */
export const APPROXIMATE_TOLERANCE = 1e-8;

/** An iterate this many times the size of the data has left none of the data's digits in M. */
export const DIVERGED_FROM = 1e16;

/** What the tolerances are relative to. A nonlinear objective counts as data of size 1. */
export function dataSize({ objective, A, b }: Problem): number {
  const ofObjective =
    objective.kind === "nonlinear" ? 1 : Math.max(norm(objective.c), objective.Q ? largest(objective.Q.values) : 0);
  return Math.max(ofObjective, largest(A.values), norm(b)) || 1;
}
