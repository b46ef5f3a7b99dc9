import { addScaled, largest } from "../linalg/vector.ts";
import { UNMODIFIED } from "./newton.ts";
import type { Status, Step } from "./result.ts";
import type { Factoring } from "./system/reduced-system.ts";
import { DIVERGED_FROM } from "./tolerances.ts";
import type { Trace } from "./trace.ts";
import type { Workspace } from "./workspace.ts";

/** A Newton step is trusted only where cond(W) is below about 1e12. */
const WELL_CONDITIONED = 1e-12;
const SMOOTHED: Factoring = { regularisation: 1e-10, pivotThreshold: 0.1, floor: 1e-8 };
/** The share of the predicted decrease that Armijo's rule asks for. */
const ARMIJO = 1e-4;
const SHORTEST_STEP = 1e-10;
/** A step shorter than this shows that M_τ bends too sharply, so τ grows. */
const SHORT_STEP = 0.05;
/** Less than the tenfold growth, or τ can swing between two values for ever. */
const SHRINK = 0.3;
/** Steps without a new best ‖M‖ before the method gives up. */
const PATIENCE = 50;

/** Newton steps where they halve the best ‖M‖ so far, and otherwise damped steps on the smoothed M_τ. */
export function safeguarded(work: Workspace, trace: Trace, size: number, tolerance: number): Status {
  const { z, M, trial, step } = work;
  let residual = work.evaluate(z);
  let best = residual;
  let sinceBest = 0;
  let tau = Math.min(residual, 1);
  let kind: Step = "start";
  for (;;) {
    if (kind !== "start" || trace.iterations < 0) trace.add(kind, z, M, residual);
    if (residual <= tolerance * size) return "solved";
    if (!Number.isFinite(residual)) return "not-finite";
    if (kind !== "start" && largest(z.all) > DIVERGED_FROM * Math.max(size, 1)) return "diverged";
    if (trace.exhausted) return "iteration-limit";
    if (sinceBest > PATIENCE) return "stalled";

    kind = "smoothed";
    if (work.findStep(UNMODIFIED, WELL_CONDITIONED)) {
      addScaled(z.all, -1, step.all, trial.all);
      residual = work.evaluate(trial);
      if (residual <= best / 2) kind = "newton";
    }
    if (kind === "newton") tau = Math.min(tau, residual);
    else {
      tau = smoothedStep(work, tau);
      if (Number.isNaN(tau)) return "stalled";
      residual = work.smooth(trial, 0);
    }
    z.all.set(trial.all);
    sinceBest = residual < best ? 0 : sinceBest + 1;
    best = Math.min(best, residual);
  }
}

/** Leaves the next iterate in `trial` and its M_τ evaluated. Returns the next τ, or NaN if there is no step. */
function smoothedStep(work: Workspace, tau: number): number {
  const { z, trial, step } = work;
  const merit = work.evaluate(z, tau);
  if (!work.findStep(SMOOTHED, 0)) return Number.NaN;
  for (let length = 1; length >= SHORTEST_STEP; length /= 2) {
    addScaled(z.all, -length, step.all, trial.all);
    const reached = work.evaluate(trial, tau);
    if (!(reached <= (1 - ARMIJO * length) * merit)) continue;
    if (reached <= 2 * tau) return tau * SHRINK;
    return length < SHORT_STEP ? 10 * tau : tau;
  }
  trial.all.set(z.all);
  return work.evaluate(trial, tau) <= 2 * tau ? tau * SHRINK : 10 * tau;
}
