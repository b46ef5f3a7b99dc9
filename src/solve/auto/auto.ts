import { doubles } from "../../linalg/pool.ts";
import { addTransposedProduct } from "../../linalg/products.ts";
import { dot, largest, norm, scale, toList } from "../../linalg/vector.ts";
import { isConvex } from "../../problem/objective.ts";
import type { Problem } from "../../problem/problem.ts";
import { isLarge } from "../../problem/shape.ts";
import { writeStart } from "../../problem/start.ts";
import type { InteriorPoint } from "../interior/interior-point.ts";
import type { Ending, Result, Status } from "../result.ts";
import { safeguarded } from "../safeguarded.ts";
import { dataSize } from "../tolerances.ts";
import type { Trace } from "../trace.ts";
import type { Workspace } from "../workspace.ts";
import { Attempt } from "./attempt.ts";
import { descend } from "./descent.ts";
import { equilibrate } from "./equilibrate.ts";

/** What the methods that equilibrate share during one call of `solve`. The workspace's z holds the start. */
export interface Job {
  readonly problem: Problem;
  readonly work: Workspace;
  readonly interior: InteriorPoint;
  readonly trace: Trace;
  readonly tolerance: number;
  /** Whether x was given, and is not the default. */
  readonly started: boolean;
  /** Whether it is the x that the workspace's last call of `auto` solved for. */
  readonly resumed: boolean;
  /** Solves an auxiliary convex problem, in a workspace of its own. */
  readonly solveOther: (problem: Problem) => Result;
}

/** An x this many times larger or smaller than was guessed is worth a second attempt in its own units. */
const MISJUDGED = 1e3;
/** Beyond this, the data would vanish in those units. */
const HOPELESS = 1e10;

/** How far the default start is moved off the symmetry that could hold a descent on a saddle. */
const NUDGE = 1e-2;

/** Newton's method from a given start; else the interior-point method, or for a nonconvex f descent, and then Newton's. */
export function auto(job: Job): Ending {
  const { problem, work, trace } = job;
  if (job.started && byNewton(job)) return { status: "solved" };
  if (isConvex(problem)) {
    const ending = byPath(job, true);
    const final = problem.objective.kind === "quadratic" || isLarge(problem) || trace.exhausted;
    if (final || isConclusive(ending.status)) return ending;
  }
  if (!isLarge(problem)) {
    const ending = byDescent(job);
    if (ending.status !== "stalled") return ending;
  }
  return { status: safeguarded(work, trace, dataSize(problem), job.tolerance) };
}

function isConclusive(status: Status): boolean {
  return status === "solved" || status === "infeasible" || status === "unbounded";
}

function attemptAt({ problem, work, trace, tolerance }: Job, near?: Float64Array): Attempt {
  return new Attempt(work, problem, equilibrate(problem, work.cone, near), trace, tolerance);
}

/** Whether Newton steps from z solve it. If not, they leave no trace, and z is as it was. */
function byNewton(job: Job, near?: Float64Array): boolean {
  const { work, trace } = job;
  const index = trace.iterations;
  const attempt = attemptAt(job, near);
  work.evaluate(work.z);
  if (index < 0) attempt.record("start");
  else attempt.judge();
  const solved = job.interior.tryNewton(attempt, { patience: 2, resumed: job.resumed && index < 0 });
  attempt.close();
  if (!solved) trace.rewind(index);
  return solved;
}

/** The interior-point method on a convex problem, with the certificate that it may end in. */
export function byPath(job: Job, withNewton: boolean): Ending {
  const { problem, work, trace } = job;
  const { x } = work.z;
  let { status, misfit } = follow(job, withNewton);
  if (withNewton && !isConclusive(status) && !trace.exhausted && misfit > MISJUDGED && misfit < HOPELESS) {
    if (byNewton(job, x)) status = "solved";
    else if (status !== "approximate") {
      status = follow(job, withNewton, x).status;
      // In the new units an error of 1e-8 can be the whole of the data.
      if (status === "approximate") status = "stalled";
    }
  }
  if (status === "solved" || status === "approximate" || status === "iteration-limit") return { status };
  if (status === "infeasible") return infeasible(problem, work.z.mu);
  if (isConstant(problem)) return { status };
  const feasibility = findFeasible(job);
  if (feasibility.status === "infeasible") return feasibility;
  if (status !== "unbounded") return { status };
  const feasible = feasibility.status === "solved" || feasibility.status === "approximate";
  return feasible ? unbounded(feasibility.x, x) : { status: "diverged" };
}

/** `misfit` is the factor by which x ends larger or smaller than its units. */
function follow(job: Job, withNewton: boolean, near?: Float64Array): { status: Status; misfit: number } {
  const attempt = attemptAt(job, near);
  job.interior.start(job.started && !withNewton);
  const status = job.interior.run(attempt, withNewton);
  const size = largest(job.work.z.x);
  attempt.close();
  return { status, misfit: Math.max(size, 1 / size) };
}

function byDescent(job: Job): Ending {
  const { problem, work } = job;
  const { z, step } = work;
  const factors = equilibrate(problem, work.cone);
  const attempt = new Attempt(work, problem, factors, job.trace, job.tolerance);
  if (!job.started || job.trace.iterations >= 0) {
    writeStart({ ...work.problem, start: {} }, undefined, z);
    step.x.set(z.x);
    for (let j = 0; j < z.x.length; j++) z.x[j] += NUDGE * (z.x[j] || 1) * (1 + Math.sin(j) / 2);
    if (!Number.isFinite(work.evaluate(z))) z.x.set(step.x);
  }
  const status = descend(attempt, job.solveOther);
  attempt.close();
  if (status === "unbounded")
    return unbounded(
      toList(z.x),
      step.x.map((entry, j) => entry * (factors?.column[j] ?? 1)),
    );
  if (status !== "infeasible") return { status: status === "stalled" && byNewton(job, z.x) ? "solved" : status };
  const feasibility = findFeasible(job);
  return feasibility.status === "infeasible" ? feasibility : { status: "stalled" };
}

function isConstant({ objective }: Problem): boolean {
  return objective.kind === "quadratic" && !objective.Q && largest(objective.c) === 0;
}

function findFeasible({ problem, solveOther }: Job): Result {
  const objective = { kind: "quadratic", constant: 0, c: doubles(problem.A.columns), Q: null } as const;
  return solveOther({ ...problem, start: {}, objective });
}

function infeasible({ A, b }: Problem, multipliers: Float64Array): Ending {
  const mu = doubles(A.rows);
  const lambda = doubles(A.columns);
  scale(1 / dot(b, multipliers), multipliers, mu);
  addTransposedProduct(A, -1, mu, lambda);
  return { status: "infeasible", certificate: { kind: "infeasible", mu: toList(mu), lambda: toList(lambda) } };
}

function unbounded(x: number[], ray: Float64Array): Ending {
  const length = norm(ray);
  return {
    status: "unbounded",
    certificate: { kind: "unbounded", x, direction: toList(ray).map((entry) => entry / length) },
  };
}
