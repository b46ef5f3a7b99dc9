import { InputError } from "../../input/input-error.ts";
import { dot, norm } from "../../linalg/vector.ts";
import { isConvex } from "../../problem/objective.ts";
import type { Problem } from "../../problem/problem.ts";
import type { PlainPoint, Triple } from "../../problem/triple.ts";
import { NOT_CONVEX } from "../options.ts";
import { dataSize } from "../tolerances.ts";
import { Workspace } from "../workspace.ts";
import { InteriorPoint } from "./interior-point.ts";

export interface CentralPoint extends PlainPoint {
  readonly nu: number;
}

/** A point is centred once x∘λ is within this share of νe, or within rounding of it. */
const CENTRED = 1e-10;
const ROUNDING = 1e-15;
const FEASIBLE = 1e-11;
const MOST_STEPS = 60;

/**
 * The points with x∘λ = νe that satisfy the first two rows of (5), in the order asked for.
 * A ν without such a point is left out: without strictly feasible x and λ, that is every ν.
 */
export function centralPath(problem: Problem, nus: readonly number[]): CentralPoint[] {
  if (!isConvex(problem)) throw new InputError(NOT_CONVEX);
  const work = new Workspace(problem);
  const interior = new InteriorPoint(work);
  const { path } = interior;
  const { z } = work;
  const size = dataSize(problem);
  interior.start(false);
  path.embedding.kappa = 0;
  const found = new Map<number, CentralPoint>();
  for (const nu of nus.filter((nu) => nu > 0).sort((p, q) => q - p)) {
    for (let k = 0; k < MOST_STEPS && !found.has(nu); k++) {
      if (!path.centre(Math.max(nu, path.meanGap() / 10))) break;
      const feasible = work.smoothRows() <= FEASIBLE * Math.max(size, nu);
      const centred = offCentre(work.cone.start, z, nu) <= CENTRED * nu + ROUNDING * norm(z.x) * norm(z.lambda);
      if (feasible && centred) found.set(nu, { nu, ...z.toPlain() });
    }
    if (!found.has(nu)) break;
  }
  return nus.flatMap((nu) => found.get(nu) ?? []);
}

/** The largest entry of x∘λ − νe. */
function offCentre(start: Int32Array, { x, lambda }: Triple, nu: number): number {
  let most = 0;
  for (let k = 0; k + 1 < start.length; k++) {
    const [o, end] = [start[k], start[k + 1]];
    most = Math.max(most, Math.abs(dot(x.subarray(o, end), lambda.subarray(o, end)) - nu));
    for (let i = o + 1; i < end; i++) most = Math.max(most, Math.abs(x[o] * lambda[i] + lambda[o] * x[i]));
  }
  return most;
}
