import { analyse, observedOrder, verdict } from "../analysis/index.ts";
import { readProblem } from "../formats/read-problem.ts";
import { InputError } from "../input/input-error.ts";
import { type Iterate, METHODS, type Method, solve } from "../solve/index.ts";
import { numberOption, parseArguments, suggestion } from "./arguments.ts";
import { FILE_OPTIONS, readProblemFile } from "./problem-file.ts";
import { report, scientific } from "./report.ts";
import { EXIT, type Terminal } from "./terminal.ts";

const OPTIONS = {
  ...FILE_OPTIONS,
  method: { type: "string" },
  tol: { type: "string" },
  "max-iterations": { type: "string" },
  certify: { type: "boolean" },
  json: { type: "boolean" },
} as const;

/** A solve is silent for this long, and then reports no more often. */
const PROGRESS_MILLISECONDS = 1000;

export async function solveCommand(args: string[], terminal: Terminal): Promise<number> {
  const parsed = parseArguments(args, OPTIONS);
  const { values } = parsed;
  const isCount = (count: number) => Number.isInteger(count) && count >= 0;
  const options = {
    method: toMethod(values.method ?? "auto"),
    tolerance: numberOption("--tol", values.tol, "a positive number such as 1e-10", (tolerance) => tolerance > 0),
    maxIterations: numberOption("--max-iterations", values["max-iterations"], "a whole number", isCount),
  };
  const problem = await readProblemFile(parsed, terminal, readProblem);
  const result = solve(problem, { ...options, onIterate: progress(terminal) });
  const solved = result.status === "solved" || result.status === "approximate";
  const analysis = solved ? analyse(problem, result, { certify: values.certify }) : null;
  const words = verdict(problem, result, analysis);
  if (values.json) {
    const order = observedOrder(result.iterates.map(({ residual }) => residual));
    terminal.print(
      JSON.stringify({ ...result, analysis: analysis && { ...analysis, observedOrder: order }, verdict: words }),
    );
  } else terminal.print(report(problem, result, analysis, words));
  return solved ? EXIT.success : EXIT.notSolved;
}

function toMethod(name: string): Method {
  const method = METHODS.find((known) => known === name);
  if (!method) throw new InputError(`"${name}" is not a method. ${suggestion(name, METHODS)}`);
  return method;
}

export function progress(terminal: Pick<Terminal, "warn">, now = () => performance.now()) {
  const started = now();
  let reported = started;
  return ({ residual, step }: Iterate, index: number): void => {
    if (now() - reported < PROGRESS_MILLISECONDS) return;
    reported = now();
    terminal.warn(
      `${((reported - started) / 1000).toFixed(1)} s: step ${index} (${step}), ‖M‖ = ${scientific(residual)}`,
    );
  };
}
