import { addScaled } from "../../linalg/vector.ts";
import type { Factoring } from "../system/reduced-system.ts";
import type { Workspace } from "../workspace.ts";
import type { Attempt } from "./attempt.ts";

const PLAIN: Factoring = { regularisation: 0, pivotThreshold: 1e-3, floor: 1e-8 };
/** Below this 1/cond the solution is probably not unique, and the steps are regularised from then on. */
const WELL_CONDITIONED = 1e-10;
/** δ follows ‖M‖, which keeps the convergence fast, but stops where rounding divided by δ would show in M. */
const LEAST_REGULARISATION = 1e-9;
const MOST_REGULARISATION = 1e-4;

/** A new W costs about as much as this many corrections with the last. */
const CORRECTIONS = 3;

export interface Polishing {
  /** How many steps may fail to halve ‖M‖: near a kink one often does, and the next makes up for it. */
  readonly patience: number;
  /** Whether z is the answer of the solve before, whose factors the workspace still holds. */
  readonly resumed?: boolean;
  /** A step that multiplies ‖M‖ by more than this is the last. */
  readonly mostGrowth?: number;
  /** A δ for every step, where W is taken to be singular. */
  readonly damping?: number;
}

/**
 * Newton steps from the workspace's z, whose M must be evaluated and judged, for as long as they pay.
 * Leaves the best point, evaluated and judged, in z, and the steps up to it proposed to the trace.
 *
 * @param best Room for a point.
 */
export function polish(attempt: Attempt, best: Float64Array, polishing: Polishing): void {
  const { patience, resumed = false, mostGrowth = Infinity, damping } = polishing;
  const { work, trace } = attempt;
  const { z, step, system } = work;
  let bestError = attempt.error;
  let bestIndex = trace.iterations;
  let regular = damping === undefined;
  let held = resumed && system.factored && system.exact;
  best.set(z.all);
  for (let misses = 0; misses <= patience && !attempt.finished && !trace.exhausted; ) {
    const before = work.residual;
    // The ‖M‖, in the workspace's units, at which the attempt should be finished.
    const goal = (attempt.tolerance * before) / Math.max(attempt.residual, attempt.error);
    if (held) system.solve(work.M, step);
    else {
      regular &&= work.findStep(PLAIN, system.exact ? WELL_CONDITIONED : 0);
      const regularisation = damping ?? Math.min(Math.max(before, LEAST_REGULARISATION), MOST_REGULARISATION);
      if (!regular && !work.findStep({ ...PLAIN, regularisation }, 0)) break;
    }
    // With W held, the error falls by a steady factor, which is twice that of the step that W was new for.
    const rate: number = (held ? 1 : 2) * takeStep(work);
    held = system.exact && correct(work, rate, goal);
    attempt.record("newton");
    if (work.residual > mostGrowth * before) break;
    if (!(attempt.error <= bestError / 2)) misses += bestError <= attempt.tolerance ? Infinity : 1;
    if (attempt.error < bestError) {
      bestError = attempt.error;
      bestIndex = trace.iterations;
      best.set(z.all);
    }
  }
  if (trace.iterations > bestIndex) attempt.returnTo(best, bestIndex);
}

/** Returns the factor by which ‖M‖ changes. */
function takeStep(work: Workspace): number {
  const { z, step, residual } = work;
  addScaled(z.all, -1, step.all, z.all);
  return work.evaluate(z) / residual;
}

/**
 * Shamanskii's method: corrects a step with the same W, for as long as a few corrections that each multiply ‖M‖
 * by `rate` would take it to the goal. Returns whether they did.
 */
function correct(work: Workspace, rate: number, goal: number): boolean {
  while (!(work.residual <= goal)) {
    let expected = work.residual;
    for (let k = 0; k < CORRECTIONS; k++) expected *= rate;
    if (!(expected < goal / 2)) return false;
    work.system.solve(work.M, work.step);
    rate = takeStep(work);
  }
  return true;
}
