import { addScaled } from "../../linalg/vector.ts";
import type { Factoring } from "../system/reduced-system.ts";
import type { Attempt } from "./attempt.ts";

const PLAIN: Factoring = { regularisation: 0, pivotThreshold: 1e-3, floor: 1e-8 };
/** Below this 1/cond the solution is probably not unique, and the steps are regularised from then on. */
const WELL_CONDITIONED = 1e-10;
/** δ follows ‖M‖, which keeps the convergence fast, but stops where rounding divided by δ would show in M. */
const LEAST_REGULARISATION = 1e-9;
const MOST_REGULARISATION = 1e-4;

/** A step with the last W again costs a third of one with a new W, so a resumed run may plan on this many. */
const REUSES = 3;

export interface Polishing {
  /** How many steps may fail to halve ‖M‖: near a kink one often does, and the next makes up for it. */
  readonly patience: number;
  /** Whether z is the answer of the solve before, whose factors the workspace still holds. */
  readonly resumed: boolean;
}

/**
 * Newton steps from the workspace's z, whose M must be evaluated and judged, for as long as they pay.
 * Leaves the best point, evaluated and judged, in z, and the steps up to it proposed to the trace.
 * Unless the run is resumed, W is reused only for a step that should reach the tolerance, so convergence stays quadratic.
 *
 * @param best Room for a point.
 */
export function polish(attempt: Attempt, best: Float64Array, { patience, resumed }: Polishing): void {
  const { work, trace } = attempt;
  const { z, step, system } = work;
  let bestError = attempt.error;
  let bestIndex = trace.iterations;
  let regular = true;
  let reuse = resumed && system.factored && system.exact;
  best.set(z.all);
  for (let misses = 0; misses <= patience && !attempt.finished && !trace.exhausted; ) {
    const before = work.residual;
    if (reuse) system.solve(work.M, step);
    else {
      regular &&= work.findStep(PLAIN, system.exact ? WELL_CONDITIONED : 0);
      const regularisation = Math.min(Math.max(before, LEAST_REGULARISATION), MOST_REGULARISATION);
      if (!regular && !work.findStep({ ...PLAIN, regularisation }, 0)) break;
    }
    addScaled(z.all, -1, step.all, z.all);
    work.evaluate(z);
    attempt.record("newton");
    // With W held, the error falls by a steady factor, which is twice that of the step that W was new for.
    const rate: number = ((reuse ? 1 : 2) * work.residual) / before;
    reuse = system.exact && attempt.residual * (resumed ? rate ** REUSES : rate) < attempt.tolerance / 2;
    if (!(attempt.error <= bestError / 2)) misses += bestError <= attempt.tolerance ? Infinity : 1;
    if (attempt.error < bestError) {
      bestError = attempt.error;
      bestIndex = trace.iterations;
      best.set(z.all);
    }
  }
  if (trace.iterations > bestIndex) attempt.returnTo(best, bestIndex);
}
