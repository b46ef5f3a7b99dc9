import { objectiveValue } from "../problem/objective.ts";
import type { Problem } from "../problem/problem.ts";
import { isLarge } from "../problem/shape.ts";
import { writeStart } from "../problem/start.ts";
import { NewtonMethod } from "./newton.ts";
import { checkOptions } from "./options.ts";
import type { Result, SolveOptions, Status } from "./result.ts";
import { safeguarded } from "./safeguarded.ts";
import { APPROXIMATE_TOLERANCE, DEFAULT_TOLERANCE, dataSize } from "./tolerances.ts";
import { Trace } from "./trace.ts";
import { Workspace } from "./workspace.ts";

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

export function createSolver(problem: Problem): Solver {
  const work = new Workspace(problem);
  const newton = new NewtonMethod(work);
  const execute = (problem: Problem, options: SolveOptions, trace: Trace): Status => {
    checkOptions(problem, options);
    work.problem = problem;
    work.tie = options.tie ?? "largest";
    writeStart(problem, options.start, work.z);
    const size = dataSize(problem);
    const tolerance = options.tolerance ?? DEFAULT_TOLERANCE;
    const status =
      options.method === "newton" ? newton.run(trace, size, tolerance) : safeguarded(work, trace, size, tolerance);
    return status !== "solved" && work.evaluate(work.z) <= APPROXIMATE_TOLERANCE * size ? "approximate" : status;
  };
  return {
    run(problem, options = {}) {
      const trace = new Trace(options.maxIterations ?? 100, "nothing", undefined);
      const status = execute(problem, options, trace);
      return { status, iterations: trace.iterations, x: work.z.x, mu: work.z.mu, lambda: work.z.lambda };
    },
    solve(problem, options = {}) {
      const trace = new Trace(options.maxIterations ?? 100, isLarge(problem) ? "norms" : "vectors", options.onIterate);
      const status = execute(problem, options, trace);
      const { x } = work.z;
      const value = objectiveValue(problem.objective, x);
      return {
        status,
        objective: problem.sense === "maximize" ? 0 - value : value,
        residual: work.evaluate(work.z),
        variables: Object.fromEntries(
          problem.variables.map((v) => [v.name, v.indices.reduce((sum, j, k) => sum + v.weights[k] * x[j], 0)]),
        ),
        ...work.z.toPlain(),
        iterates: trace.iterates,
        ...(status === "cycling" && { period: newton.period }),
      };
    },
  };
}

export function solve(problem: Problem, options?: SolveOptions): Result {
  return createSolver(problem).solve(problem, options);
}
