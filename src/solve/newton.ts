import { doubles } from "../linalg/pool.ts";
import { addScaled, largest } from "../linalg/vector.ts";
import type { Status } from "./result.ts";
import type { Factoring } from "./system/reduced-system.ts";
import { DIVERGED_FROM } from "./tolerances.ts";
import type { Trace } from "./trace.ts";
import type { Workspace } from "./workspace.ts";

/** W as it is, with pivots large enough that rounding cannot pass for rank. */
export const UNMODIFIED: Factoring = { regularisation: 0, pivotThreshold: 0.1, floor: 1e-8 };

/** A pivot this small beside the data is rounding. */
const SINGULAR_BELOW = 1e-13;

/** This many times beyond the data and the start, a singular W is only what a run-away leads to. */
const FAR_OUT = 1e6;

/** Two iterates that agree to this, relatively, are the same point of a cycle. */
const CYCLE_TOLERANCE = 1e-9;
const LONGEST_CYCLE = 16;

/** Method (6), unmodified. */
export class NewtonMethod {
  /** After `cycling`, how many steps the cycle has. */
  period = 0;
  private readonly points: Float64Array;
  private readonly residuals = doubles(LONGEST_CYCLE);

  constructor(private readonly work: Workspace) {
    this.points = doubles(LONGEST_CYCLE * work.z.all.length);
  }

  run(trace: Trace, size: number, tolerance: number): Status {
    const { work } = this;
    const { z, M, step } = work;
    const farOut = FAR_OUT * Math.max(size, largest(z.all));
    for (let k = 0; ; k++) {
      const residual = work.evaluate(z);
      trace.add(k === 0 ? "start" : "newton", z, M, residual);
      if (residual <= tolerance * size) return "solved";
      if (k > 0 && largest(z.all) > DIVERGED_FROM * Math.max(size, 1)) return "diverged";
      if (!Number.isFinite(residual)) return "not-finite";
      this.period = this.revisit(k, residual);
      if (this.period > 0) return this.period === 1 ? "stalled" : "cycling";
      if (trace.exhausted) return "iteration-limit";
      if (!work.findStep(UNMODIFIED, SINGULAR_BELOW)) return largest(z.all) > farOut ? "diverged" : "singular";
      addScaled(z.all, -1, step.all, z.all);
    }
  }

  /** Remembers iterate k, and returns how many steps ago the run stood at the same point, or 0. */
  private revisit(k: number, residual: number): number {
    const { points, residuals } = this;
    const z = this.work.z.all;
    for (let period = 1; period <= Math.min(k, LONGEST_CYCLE); period++) {
      const slot = (k - period) % LONGEST_CYCLE;
      if (Math.abs(residuals[slot] - residual) > CYCLE_TOLERANCE * residual) continue;
      let distance = 0;
      for (let i = 0; i < z.length; i++) distance = Math.max(distance, Math.abs(points[slot * z.length + i] - z[i]));
      if (distance <= CYCLE_TOLERANCE * largest(z)) return period;
    }
    residuals[k % LONGEST_CYCLE] = residual;
    points.set(z, (k % LONGEST_CYCLE) * z.length);
    return 0;
  }
}
