// The package's stable interface, which docs/library.md describes. The app uses the wider index.ts.
import { type AnalyseOptions, type Analysis, analyse as analysePoint } from "./analysis/index.ts";
import type { StandardForm } from "./formats/json-schema.ts";
import { fromStandardForm } from "./formats/read-json.ts";
import { InputError } from "./input/input-error.ts";
import type { Point, Problem } from "./problem/problem.ts";
import { type Result, type SolveOptions, solve as solveProblem } from "./solve/index.ts";

export type { BlockCase, Nature } from "./analysis/index.ts";
export type { Eigenpair, Element, Spectral, Subdifferential } from "./cone/index.ts";
export { eigenpairs, elementMatrix, jacobian, project, spectral, subdifferential } from "./cone/index.ts";
export { IntegerVariablesError } from "./formats/integer-error.ts";
export { type ReadOptions, readProblem } from "./formats/read-problem.ts";
export { writeCbf } from "./formats/write-cbf.ts";
export { writeJson } from "./formats/write-json.ts";
export { writeModel } from "./model/index.ts";
export type { Certificate, Iterate, Method, Status, Step } from "./solve/index.ts";
export type { AnalyseOptions, Analysis, Point, Problem, Result, SolveOptions, StandardForm };
export { InputError };

/** Solves what `readProblem` returned, or a JSON standard form given as an object. */
export function solve(problem: Problem | StandardForm, options?: SolveOptions): Result {
  return solveProblem(toProblem(problem), options);
}

/** Each cone's case (Lemma 3.3) and the conditions of Theorem 3.8 at a KKT point, such as a result of `solve`. */
export function analyse(problem: Problem | StandardForm, point: Point, options?: AnalyseOptions): Analysis {
  const read = toProblem(problem);
  for (const part of ["x", "mu", "lambda"] as const) {
    const length = part === "mu" ? read.A.rows : read.A.columns;
    if (point?.[part]?.length !== length)
      throw new InputError(`The point's ${part} must be a list of ${length} numbers.`);
  }
  return analysePoint(read, point, options);
}

function toProblem(problem: Problem | StandardForm): Problem {
  return isRead(problem) ? problem : fromStandardForm(problem);
}

/** In a standard form the objective is a string, or absent. */
function isRead(problem: Problem | StandardForm): problem is Problem {
  return typeof problem?.objective === "object" && problem.objective !== null && "kind" in problem.objective;
}
