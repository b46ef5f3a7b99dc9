import { doubles } from "../../linalg/pool.ts";
import { addTransposedProduct } from "../../linalg/products.ts";
import { dot, largest, norm, toList } from "../../linalg/vector.ts";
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
  /** Solves an auxiliary convex problem, in a workspace of its own. */
  readonly solveOther: (problem: Problem) => Result;
}

/** An x this many times larger or smaller than was guessed is worth a second attempt in its own units. */
const MISJUDGED = 1e3;

/** How far the default start is moved off the symmetry that could hold a descent on a saddle. */
const NUDGE = 1e-2;

/** Newton's method from a given start; then the interior-point method, or for a nonconvex f descent; then Newton's. */
export function auto(job: Job): Ending {
  const { problem, work, trace } = job;
  if (job.started && warmStart(job)) return { status: "solved" };
  if (isConvex(problem)) {
    const ending = followPath(job, true);
    if (problem.objective.kind === "quadratic" || isConclusive(ending.status) || trace.exhausted) return ending;
    if (isLarge(problem)) return ending;
    writeStart(problem, undefined, work.z);
  }
  if (!isLarge(problem)) {
    const { x } = work.z;
    if (!job.started) for (let j = 0; j < x.length; j++) x[j] += NUDGE * (x[j] || 1) * (1 + Math.sin(j) / 2);
    const ending = descend(new Attempt(work, problem, null, trace, job.tolerance), job.solveOther);
    if (ending.status !== "stalled") return ending;
  }
  return { status: safeguarded(work, trace, dataSize(problem), job.tolerance) };
}

function isConclusive(status: Status): boolean {
  return status === "solved" || status === "infeasible" || status === "unbounded";
}

/** Whether Newton steps alone solve it. If not, they leave no trace, and z is the start again. */
function warmStart({ problem, work, interior, trace, tolerance }: Job): boolean {
  const attempt = new Attempt(work, problem, equilibrate(problem, work.cone), trace, tolerance);
  work.evaluate(work.z);
  attempt.record("start");
  const solved = interior.tryNewton(attempt, 2);
  attempt.close();
  if (!solved) trace.rewind(-1);
  return solved;
}

/** The interior-point method on a convex problem, with the certificate that it may end in. */
export function followPath(job: Job, withNewton: boolean): Ending {
  const { problem, work, interior, trace } = job;
  const run = (reach?: number) => {
    const attempt = new Attempt(work, problem, equilibrate(problem, work.cone, reach), trace, job.tolerance);
    interior.start(job.started && !withNewton);
    const status = interior.run(attempt, withNewton);
    const misjudged = Math.abs(Math.log(largest(work.z.x))) > Math.log(MISJUDGED);
    attempt.close();
    return { status, misjudged };
  };
  let { status, misjudged } = run();
  if (withNewton && misjudged && !isConclusive(status) && status !== "approximate" && !trace.exhausted) {
    status = run(largest(work.z.x)).status;
  }
  const { x, mu } = work.z;
  if (status === "infeasible") {
    const proof = mu.map((entry) => entry / dot(problem.b, mu));
    const lambda = doubles(x.length);
    addTransposedProduct(problem.A, -1, proof, lambda);
    return { status, certificate: { kind: "infeasible", mu: toList(proof), lambda: toList(lambda) } };
  }
  const unexplained = problem.objective.kind === "nonlinear" && status !== "solved" && status !== "approximate";
  if (status !== "unbounded" && !unexplained) return { status };
  const zero = { kind: "quadratic", constant: 0, c: doubles(x.length), Q: null } as const;
  const feasibility = job.solveOther({ ...problem, start: {}, objective: zero });
  if (feasibility.status === "infeasible") return feasibility;
  if (unexplained) return { status };
  if (feasibility.status !== "solved" && feasibility.status !== "approximate") return { status: "diverged" };
  const length = norm(x);
  return { status, certificate: { kind: "unbounded", x: feasibility.x, direction: toList(x.map((entry) => entry / length)) } };
}
