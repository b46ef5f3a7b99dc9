import { doubles } from "../../linalg/pool.ts";
import { addTransposedProduct } from "../../linalg/products.ts";
import { isSemidefinite } from "../../linalg/semidefinite.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import { addScaled, dot, largest, norm, toList } from "../../linalg/vector.ts";
import { fullMatrix, objectiveValue } from "../../problem/objective.ts";
import type { Problem } from "../../problem/problem.ts";
import { CERTAIN, outsidePart, rayDefect } from "../interior/certificates.ts";
import type { Ending, Result } from "../result.ts";
import { DIVERGED_FROM } from "../tolerances.ts";
import type { Attempt } from "./attempt.ts";
import { polish } from "./polish.ts";

/** Newton steps go to the nearest KKT point of any kind, so they wait until the descent has nearly settled. */
const SETTLED = 1e-3;
const ARMIJO = 1e-4;
const SHORTEST_STEP = 1e-12;
/** Values of f that agree to this, relatively, differ by rounding. */
const SAME_VALUE = 1e-12;
/** The entries of a ray that are this small beside its largest are left-overs of the part that converges. */
const NEGLIGIBLE = 1e-6;

/**
 * For an objective that is not known to be convex: each step minimises a convex quadratic model of f over the
 * constraints, and searches along the way there. f falls, so the run heads for a minimiser and not for any KKT point.
 */
export function descend(attempt: Attempt, solveConvex: (model: Problem) => Result): Ending {
  const { work, trace, problem } = attempt;
  const { z, trial, step, gradient, cone } = work;
  const Q = fullMatrix(cone.n);
  const [saved, spare] = [doubles(z.all.length), doubles(z.all.length)];
  let feasible = false;
  let reach = 1 + largest(z.x);
  work.evaluate(z);
  for (attempt.record("interior"); !trace.exhausted; attempt.record("interior")) {
    trace.publish();
    if (!Number.isFinite(work.residual)) return { status: "not-finite" };
    if (largest(z.x) > DIVERGED_FROM ** 2) return { status: "diverged" };
    const value = objectiveValue(problem.objective, z.x);
    const rounding = SAME_VALUE * (Math.abs(value) + Math.abs(dot(gradient, z.x)));
    if (feasible && attempt.error <= SETTLED) {
      const index = trace.iterations;
      saved.set(z.all);
      polish(attempt, spare, 1);
      if (attempt.solved && objectiveValue(problem.objective, z.x) <= value + rounding + SAME_VALUE) return { status: "solved" };
      trace.rewind(index);
      z.all.set(saved);
      work.evaluate(z);
    }

    convexify(work.hessian(z.x), largest(gradient) / reach, Q);
    const c = Float64Array.from(gradient);
    addTransposedProduct(Q, -1, z.x, c);
    const model = solveConvex({ ...problem, start: {}, objective: { kind: "quadratic", constant: 0, c, Q } });
    if (model.status === "infeasible") return model;
    if (model.status !== "solved" && model.status !== "approximate") break;
    addScaled(trial.set(model).all, -1, z.all, step.all);
    const ray = feasible && rayAlong(attempt, step.x);
    if (ray) return { status: "unbounded", certificate: { kind: "unbounded", x: toList(z.x), direction: ray } };

    const slope = dot(gradient, step.x);
    let length = 1;
    for (; length >= SHORTEST_STEP; length /= 2) {
      addScaled(z.x, length, step.x, trial.x);
      const reached = objectiveValue(problem.objective, trial.x);
      const falls = !feasible || reached <= value + ARMIJO * length * slope + rounding;
      if (falls && Number.isFinite(reached + work.evaluate(trial))) break;
    }
    if (length < SHORTEST_STEP) break;
    feasible ||= length === 1;
    reach = length === 1 ? 4 * reach : Math.min(reach, length * largest(step.x));
    z.all.set(trial.all);
  }
  work.evaluate(z);
  attempt.judge();
  return { status: attempt.solved ? "solved" : attempt.approximate ? "approximate" : trace.exhausted ? "iteration-limit" : "stalled" };
}

/** out = H + ρI, with ρ at least `least` and large enough to make it positive semidefinite. */
function convexify(H: SparseMatrix | null, least: number, out: SparseMatrix): void {
  const { columns: n, values } = out;
  values.fill(0);
  if (H) {
    for (let j = 0; j < n; j++) {
      for (let k = H.columnStart[j]; k < H.columnStart[j + 1]; k++) values[j * n + H.rowIndex[k]] = H.values[k];
    }
  }
  const size = largest(values);
  const shift = (rho: number) => {
    for (let j = 0; j < n; j++) values[j * n + j] += rho;
  };
  for (let rho = size * NEGLIGIBLE; rho > 0 && rho < Infinity && !isSemidefinite(out); rho *= 1.5) shift(rho);
  shift(Math.max(least, size * CERTAIN) || 1);
}

/** The step's part in the cone, if it proves the problem unbounded. */
function rayAlong({ work, problem }: Attempt, step: Float64Array): number[] | null {
  const negligible = NEGLIGIBLE * largest(step);
  const ray = step.map((entry) => (Math.abs(entry) > negligible ? entry : 0));
  addScaled(ray, -1, outsidePart(work.cone, ray), ray);
  const length = norm(ray);
  return length > 0 && rayDefect(problem, work.z.x, ray) <= CERTAIN ? toList(ray.map((entry) => entry / length)) : null;
}
