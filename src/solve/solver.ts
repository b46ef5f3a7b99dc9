import { InputError } from "../input/input-error.ts";
import { equal, toList } from "../linalg/vector.ts";
import { isConvex, objectiveValue } from "../problem/objective.ts";
import { type Problem, variableValue } from "../problem/problem.ts";
import { isLarge } from "../problem/shape.ts";
import { writeStart } from "../problem/start.ts";
import { auto, byPath } from "./auto/auto.ts";
import { InteriorPoint } from "./interior/interior-point.ts";
import { NewtonMethod } from "./newton.ts";
import { checkOptions, NOT_CONVEX } from "./options.ts";
import type { Ending, Result, SolveOptions, Status } from "./result.ts";
import { safeguarded } from "./safeguarded.ts";
import { APPROXIMATE_TOLERANCE, DEFAULT_TOLERANCE, dataSize } from "./tolerances.ts";
import { type Detail, Trace } from "./trace.ts";
import { type BackEnd, Workspace } from "./workspace.ts";

/** Where a run ended. The vectors belong to the solver and are valid until its next call. */
export interface Outcome {
  readonly status: Status;
  readonly iterations: number;
  readonly x: Float64Array;
  readonly mu: Float64Array;
  readonly lambda: Float64Array;
}

/** Keeps its memory and its analysis of the sparsity from one problem to the next of the same structure. */
export interface Solver {
  solve(problem: Problem, options?: SolveOptions): Result;
  /** As `solve`, but it records no iterates. */
  run(problem: Problem, options?: SolveOptions): Outcome;
}

/** The limit unless one is given. `auto` may have to go through several methods. */
const ITERATION_LIMIT = 100;
const AUTO_ITERATION_LIMIT = 300;

class ReusableSolver implements Solver {
  private work: Workspace;
  private newton: NewtonMethod | undefined;
  private interior: InteriorPoint | undefined;
  private resumable = false;

  constructor(
    problem: Problem,
    private readonly backEnd?: BackEnd,
  ) {
    this.work = new Workspace(problem, backEnd);
  }

  run(problem: Problem, options: SolveOptions = {}): Outcome {
    const trace = traceFor(options, "nothing");
    const { status } = this.execute(problem, options, trace);
    const { x, mu, lambda } = this.work.z;
    return { status, iterations: trace.iterations, x, mu, lambda };
  }

  solve(problem: Problem, options: SolveOptions = {}): Result {
    const trace = traceFor(options, isLarge(problem) ? "norms" : "vectors");
    const { status, certificate, period } = this.execute(problem, options, trace);
    trace.publish();
    const { x, mu, lambda } = this.work.z;
    const { iterates } = trace;
    const value = objectiveValue(problem.objective, x);
    const result: Result = {
      status,
      objective: problem.sense === "maximize" ? 0 - value : value,
      residual: iterates[iterates.length - 1].residual,
      variables: namedValues(problem, x),
      x: toList(x),
      mu: toList(mu),
      lambda: toList(lambda),
      iterates,
    };
    return certificate ? { ...result, certificate } : period ? { ...result, period } : result;
  }

  private execute(problem: Problem, options: SolveOptions, trace: Trace): Ending {
    checkOptions(problem, options);
    if (!sameBlocks(problem, this.work.problem)) {
      this.work = new Workspace(problem, this.backEnd);
      this.newton = this.interior = undefined;
      this.resumable = false;
    }
    const { work } = this;
    const { method = "auto", tolerance = DEFAULT_TOLERANCE } = options;
    work.problem = problem;
    work.system.forgetData();
    work.tie = options.tie ?? "largest";
    const given = options.start?.x ?? problem.start.x;
    const resumed = this.resumable && given !== undefined && equal(given, work.z.x);
    this.resumable = false;
    writeStart(problem, options.start, work.z);
    if (method === "newton" || method === "safeguarded") return this.runPlain(method, trace, tolerance);
    if (method === "interior-point" && !isConvex(problem)) throw new InputError(NOT_CONVEX);
    this.interior ??= new InteriorPoint(work);
    const started = given !== undefined;
    const job = { problem, work, interior: this.interior, trace, tolerance, started, resumed, solveOther: solve };
    if (method === "interior-point") return byPath(job, false);
    const ending = auto(job);
    this.resumable = ending.status === "solved";
    return ending;
  }

  /** The two methods that work on the problem as it is written. */
  private runPlain(method: "newton" | "safeguarded", trace: Trace, tolerance: number): Ending {
    const { work } = this;
    const size = dataSize(work.problem);
    let status: Status;
    if (method === "safeguarded") status = safeguarded(work, trace, size, tolerance);
    else {
      this.newton ??= new NewtonMethod(work);
      status = this.newton.run(trace, size, tolerance);
    }
    if (status !== "solved" && work.evaluate(work.z) <= APPROXIMATE_TOLERANCE * size) return { status: "approximate" };
    return status === "cycling" ? { status, period: this.newton?.period } : { status };
  }
}

function traceFor({ method = "auto", maxIterations, onIterate }: SolveOptions, detail: Detail): Trace {
  return new Trace(maxIterations ?? (method === "auto" ? AUTO_ITERATION_LIMIT : ITERATION_LIMIT), detail, onIterate);
}

function sameBlocks(p: Problem, q: Problem): boolean {
  if (p.A.rows !== q.A.rows || p.A.columns !== q.A.columns || p.free !== q.free) return false;
  return p.cones === q.cones || p.cones.every((size, k) => size === q.cones[k]);
}

function namedValues({ variables }: Problem, x: Float64Array): Record<string, number> {
  const values: Record<string, number> = {};
  for (const variable of variables) values[variable.name] = variableValue(variable, x);
  return values;
}

/** @param backEnd The linear algebra; chosen by the problem's size unless given. */
export function createSolver(problem: Problem, backEnd?: BackEnd): Solver {
  return new ReusableSolver(problem, backEnd);
}

/** @throws InputError for an option that cannot be used. Every way for a method to fail is a status. */
export function solve(problem: Problem, options?: SolveOptions): Result {
  return new ReusableSolver(problem).solve(problem, options);
}
