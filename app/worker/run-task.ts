import {
  type Analysis,
  analyse,
  isConvex,
  type Method,
  observedOrder,
  type Problem,
  type Result,
  type SolveOptions,
  solve,
  type Verdict,
  verdict,
} from "../../src/index.ts";
import { problemOf } from "./problem-of.ts";

export interface RunRequest {
  readonly text: string;
  readonly options: Pick<SolveOptions, "tolerance" | "maxIterations" | "tie"> & { readonly method: Method };
}

export interface RunReply {
  readonly result: Result;
  /** Null unless the run reached a KKT point. */
  readonly analysis: Analysis | null;
  readonly verdict: Verdict;
  /** The result's objective, or 0 where that is only what rounding has left of a zero. */
  readonly objective: number;
  readonly order: number | null;
  readonly convex: boolean;
  readonly cones: readonly number[];
}

/** Progress is reported no more often than this, so a quick run reports none. */
const REPORT_INTERVAL_MS = 80;

export function run({ text, options }: RunRequest, report: (residuals: number[]) => void): RunReply {
  const problem = problemOf(text);
  const convex = isConvex(problem);
  // A slider can take the convexity away from under the interior-point method.
  const method = options.method === "interior-point" && !convex ? "safeguarded" : options.method;
  const residuals: number[] = [];
  let reported = performance.now();
  const result = solve(problem, {
    ...options,
    method,
    onIterate({ residual }) {
      residuals.push(residual);
      if (performance.now() - reported < REPORT_INTERVAL_MS) return;
      report(residuals);
      reported = performance.now();
    },
  });
  const reached = result.status === "solved" || result.status === "approximate";
  const analysis = reached ? analyse(problem, result) : null;
  const order = reached ? observedOrder(result.iterates.map(({ residual }) => residual)) : null;
  const objective = isRounding(problem, result) ? 0 : result.objective;
  return {
    result,
    objective,
    analysis,
    verdict: verdict(problem, result, analysis),
    order,
    convex,
    cones: problem.cones,
  };
}

/** A quadratic objective is a sum that may cancel. Any other is taken to be of size 1, and a square of errors near a zero. */
function isRounding({ objective }: Problem, { objective: value }: Result): boolean {
  const size = objective.kind === "quadratic" ? Math.abs(objective.constant) : Number.EPSILON ** 0.5;
  return Math.abs(value) <= 16 * Number.EPSILON * size;
}
