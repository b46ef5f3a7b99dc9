import { addScaled } from "../../linalg/vector.ts";
import type { Factoring } from "../system/reduced-system.ts";
import type { Attempt } from "./attempt.ts";

const PLAIN: Factoring = { regularisation: 0, pivotThreshold: 1e-3, floor: 1e-8 };
/** Below this 1/cond the solution is probably not unique, and the steps are regularised from then on. */
const WELL_CONDITIONED = 1e-10;
/** δ follows ‖M‖, which keeps the convergence fast, but stops where rounding divided by δ would show in M. */
const LEAST_REGULARISATION = 1e-9;
const MOST_REGULARISATION = 1e-4;

/**
 * Newton steps from the workspace's z, whose M must be evaluated and judged, for as long as they pay.
 * Leaves the best point, evaluated and judged, in z, and the steps up to it proposed to the trace.
 *
 * @param best Room for a point.
 * @param patience How many steps may fail to halve ‖M‖: near a kink one often does, and the next makes up for it.
 */
export function polish(attempt: Attempt, best: Float64Array, patience: number): void {
  const { work, trace } = attempt;
  const { z, step } = work;
  let bestError = attempt.error;
  let bestIndex = trace.iterations;
  let regular = true;
  best.set(z.all);
  for (let misses = 0; misses <= patience && !attempt.finished && !trace.exhausted; ) {
    if (regular) regular = work.findStep(PLAIN, work.system.exact ? WELL_CONDITIONED : 0);
    if (!regular) {
      const regularisation = Math.min(Math.max(work.residual, LEAST_REGULARISATION), MOST_REGULARISATION);
      if (!work.findStep({ ...PLAIN, regularisation }, 0)) break;
    }
    addScaled(z.all, -1, step.all, z.all);
    work.evaluate(z);
    attempt.record("newton");
    if (!(attempt.error <= bestError / 2)) misses += bestError <= attempt.tolerance ? Infinity : 1;
    if (attempt.error < bestError) {
      bestError = attempt.error;
      bestIndex = trace.iterations;
      best.set(z.all);
    }
  }
  if (trace.iterations > bestIndex) attempt.returnTo(best, bestIndex);
}
