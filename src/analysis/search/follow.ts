import { spectral } from "../../cone/spectral.ts";
import type { Model } from "../../model/model.ts";
import type { Point, Problem } from "../../problem/problem.ts";
import type { SolveOptions } from "../../solve/result.ts";
import { createSolver } from "../../solve/solver.ts";
import { blockDifferences } from "../cases.ts";

/** A model's problem at one value of a parameter, with a KKT point of it. */
export interface Solved {
  readonly problem: Problem;
  readonly point: Point;
}

/** Solves at a value of the parameter: from `near` where given, else from the model's own start. Null if it cannot. */
export type Follower = (value: readonly number[], near?: Solved | null) => Solved | null;

/** A neighbour's solution leads to the next within this many steps, unless the solution jumps or ends. */
const WARM_STEPS = 12;

/** Seeded cold runs need at most about 35 steps; a search must not spend long where there is no solution. */
const COLD_STEPS = 50;

export function follow(model: Model, name: string, tolerance?: number): Follower {
  const solver = createSolver(model.problem);
  return (value, near) => {
    const problem = model.instantiate({ [name]: value });
    const attempt = (options: SolveOptions): Solved | null => {
      const { status, x, mu, lambda } = solver.run(problem, { tolerance, ...options });
      if (status === "solved") return { problem, point: { x: x.slice(), mu: mu.slice(), lambda: lambda.slice() } };
      return null;
    };
    const from = near ? { start: near.point, maxIterations: WARM_STEPS } : { maxIterations: COLD_STEPS };
    // Where the first attempt fails there is often no solution, which `auto` proves in a few steps.
    return attempt({ method: "safeguarded", ...from }) ?? attempt({ method: "auto", maxIterations: COLD_STEPS });
  };
}

/** η₁ and η₂ of s* for block i, at 2i and 2i + 1. */
export function spectralValuesOf({ problem, point }: Solved): number[] {
  return blockDifferences(problem, point).flatMap((s) => {
    const { lower, upper } = spectral(s);
    return [lower, upper];
  });
}

/** origin + Σ steps[k] · directions[k]. */
export function moved(origin: readonly number[], directions: readonly (readonly number[])[], steps: readonly number[]) {
  return origin.map((entry, i) => steps.reduce((sum, step, k) => sum + step * directions[k][i], entry));
}

/** The number with the fewest decimals within `slack` of `value`, so that a border at 1 is not 0.9999999999999998. */
export function shortestNear(value: number, slack: number): number {
  if (Math.abs(value) <= slack) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.abs(short - value) <= slack) return short;
  }
  return value;
}

/** A continuous solution changes over a far narrower interval by much less than this share. */
const JUMP_SHARE = 0.2;

/**
 * Whether the solutions at the ends of a narrow interval differ nearly as much as those of a wide one around it.
 * A failed solve counts too: W is singular at a jump.
 */
export function jumps(wide: readonly (Solved | null)[], narrow: readonly (Solved | null)[]): boolean {
  const gap = (ends: readonly (Solved | null)[]) => {
    const [a, b] = ends.map((end) => end && blockDifferences(end.problem, end.point).flat());
    return a && b ? Math.hypot(...a.map((entry, i) => entry - b[i])) : Number.NaN;
  };
  return !(gap(narrow) <= JUMP_SHARE * gap(wide));
}
