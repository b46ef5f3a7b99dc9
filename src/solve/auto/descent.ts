import { doubles } from "../../linalg/pool.ts";
import { addTransposedProduct } from "../../linalg/products.ts";
import { isSemidefinite } from "../../linalg/semidefinite.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import { addScaled, dot, largest } from "../../linalg/vector.ts";
import { fullMatrix, objectiveValue } from "../../problem/objective.ts";
import type { Problem } from "../../problem/problem.ts";
import { CERTAIN, outsidePart, rayDefect } from "../interior/certificates.ts";
import type { Result, Status } from "../result.ts";
import { DIVERGED_FROM } from "../tolerances.ts";
import type { Workspace } from "../workspace.ts";
import type { Attempt } from "./attempt.ts";
import { polish } from "./polish.ts";

/** Newton steps go to the nearest KKT point of any kind, so they wait until the descent has nearly settled. */
const SETTLED = 1e-2;
const ARMIJO = 1e-4;
const SHORTEST_STEP = 1e-12;
/** Values of f that agree to this, relatively, differ by rounding. */
const SAME_VALUE = 1e-12;
/** Steps in a row that leave f the same before the descent gives up. */
const FLAT_STEPS = 5;
/** The entries of a ray that are this small beside its largest are left-overs of the part that converges. */
const NEGLIGIBLE = 1e-6;

/**
 * For an objective that is not known to be convex: each step minimises a convex quadratic model of f over the
 * constraints, and searches along the way there. f falls, so the run heads for a minimiser and not for any KKT point.
 * After `unbounded`, z is feasible and the workspace's step is the ray.
 */
export function descend(attempt: Attempt, solveConvex: (model: Problem) => Result): Status {
  const { work, trace } = attempt;
  const { problem } = work;
  const { z, trial, step, gradient, cone } = work;
  const Q = fullMatrix(cone.n);
  const [saved, spare] = [doubles(z.all.length), doubles(z.all.length)];
  let feasible = false;
  let previous = Infinity;
  let flat = 0;
  let reach = 1 + largest(z.x);
  work.evaluate(z);
  for (attempt.record("interior"); !trace.exhausted; attempt.record("interior")) {
    trace.publish();
    if (!Number.isFinite(work.residual)) return "not-finite";
    if (largest(z.x) > DIVERGED_FROM ** 2) return "diverged";
    const value = objectiveValue(problem.objective, z.x);
    const rounding = SAME_VALUE * (Math.abs(value) + Math.abs(dot(gradient, z.x)));
    if (feasible && attempt.error <= SETTLED) {
      const index = trace.iterations;
      saved.set(z.all);
      polish(attempt, spare, { patience: 1 });
      if (attempt.solved && objectiveValue(problem.objective, z.x) <= value + rounding + SAME_VALUE) return "solved";
      attempt.returnTo(saved, index);
    }

    flat = feasible && value >= previous - rounding ? flat + 1 : 0;
    previous = feasible ? value : Infinity;
    if (flat > FLAT_STEPS) break;

    convexify(work.hessian(z.x), largest(gradient) / reach, Q);
    const c = Float64Array.from(gradient);
    addTransposedProduct(Q, -1, z.x, c);
    const model = solveConvex({ ...problem, start: {}, objective: { kind: "quadratic", constant: 0, c, Q } });
    if (model.status === "infeasible") return "infeasible";
    if (model.status !== "solved" && model.status !== "approximate") break;
    addScaled(trial.set(model).all, -1, z.all, step.all);
    if (feasible && becomesRay(work)) return "unbounded";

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
  if (attempt.approximate) return attempt.solved ? "solved" : "approximate";
  return trace.exhausted ? "iteration-limit" : "stalled";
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

/** Whether the step's part in the cone proves the problem unbounded; if so it replaces the step. */
function becomesRay({ problem, cone, z, step }: Workspace): boolean {
  const negligible = NEGLIGIBLE * largest(step.x);
  const ray = step.x.map((entry) => (Math.abs(entry) > negligible ? entry : 0));
  addScaled(ray, -1, outsidePart(cone, ray), ray);
  if (!(rayDefect(problem, z.x, ray) <= CERTAIN)) return false;
  step.x.set(ray);
  return true;
}
