// The package's stable interface, which docs/library.md describes. The app uses the wider index.ts.
import { type AnalyseOptions, type Analysis, analyse as analysePoint } from "./analysis/index.ts";
import type { Eigenpair, Element, Spectral, Subdifferential } from "./cone/index.ts";
import * as cone from "./cone/index.ts";
import type { StandardForm } from "./formats/json-schema.ts";
import { fromStandardForm } from "./formats/read-json.ts";
import { type ReadOptions, readProblem as read } from "./formats/read-problem.ts";
import type { Source } from "./formats/recognise.ts";
import { writeCbf as toCbf } from "./formats/write-cbf.ts";
import { writeJson as toJson } from "./formats/write-json.ts";
import { InputError } from "./input/input-error.ts";
import { checkKeys, checkReading, checkVector } from "./library-checks.ts";
import { writeModel as toModel } from "./model/index.ts";
import type { Point, Problem } from "./problem/problem.ts";
import { type Result, type SolveOptions, solve as solveProblem } from "./solve/index.ts";

export type { BlockCase, Nature } from "./analysis/index.ts";
export { eigenpairs, elementMatrix } from "./cone/index.ts";
export { IntegerVariablesError } from "./formats/integer-error.ts";
export type { Certificate, Iterate, Method, Status, Step } from "./solve/index.ts";
export type {
  AnalyseOptions,
  Analysis,
  Eigenpair,
  Element,
  Point,
  Problem,
  ReadOptions,
  Result,
  SolveOptions,
  Spectral,
  StandardForm,
  Subdifferential,
};
export { InputError };

const PARTS = ["x", "mu", "lambda"] as const;

/** A model, JSON, CBF or SeDuMi MAT file, gzipped or not, in standard form. */
export function readProblem(source: Source, fileName?: string, options?: ReadOptions): Problem {
  checkReading(source, fileName);
  checkKeys(options, "The options", ["set", "relaxIntegers"]);
  return read(source, fileName, options);
}

/** Solves what `readProblem` returned, or a JSON standard form given as an object. */
export function solve(problem: Problem | StandardForm, options?: SolveOptions): Result {
  checkKeys(options, "The options", ["method", "tolerance", "maxIterations", "start", "tie", "onIterate"]);
  const given = options?.start;
  // A result or an iterate serves as a start, and has other keys too.
  if (!PARTS.every((part) => given?.[part])) checkKeys(given, "The start", PARTS);
  // As in JSON, an empty list counts as absent.
  const start =
    given && Object.fromEntries(PARTS.map((part) => [part, given[part]?.length === 0 ? undefined : given[part]]));
  return solveProblem(toProblem(problem), { ...options, start });
}

/** Each cone's case (Lemma 3.3) and the conditions of Theorem 3.8 at a KKT point, such as a result of `solve`. */
export function analyse(problem: Problem | StandardForm, point: Point, options?: AnalyseOptions): Analysis {
  checkKeys(options, "The options", ["certify"]);
  const standard = toProblem(problem);
  const { rows, columns } = standard.A;
  const [x, mu, lambda] = PARTS.map((part) =>
    checkVector(point?.[part] ?? [], `The point's ${part}`, part === "mu" ? rows : columns),
  );
  return analysePoint(standard, { x, mu, lambda }, options);
}

/** The standard form as a model. */
export function writeModel(problem: Problem | StandardForm, title?: string): string {
  return toModel(toProblem(problem), title);
}

/** The standard form as JSON, exact to the bit. */
export function writeJson(problem: Problem | StandardForm): string {
  return toJson(toProblem(problem));
}

/** The standard form as CBF, for a linear or convex quadratic objective. */
export function writeCbf(problem: Problem | StandardForm): string {
  return toCbf(toProblem(problem));
}

/** P_K(z), with the axis first. */
export function project(z: ArrayLike<number>): number[] {
  return cone.project(checkVector(z, "z"));
}

/** z = η₁u₁ + η₂u₂. */
export function spectral(z: ArrayLike<number>): Spectral {
  return cone.spectral(checkVector(z, "z"));
}

/** The B-subdifferential of P_K at z (Lemma 2.6). */
export function subdifferential(z: ArrayLike<number>): Subdifferential {
  return cone.subdifferential(checkVector(z, "z"));
}

/** The Jacobian of P_K as rows; at a kink, the element that `tie` names. */
export function jacobian(z: ArrayLike<number>, tie: SolveOptions["tie"] = "largest"): number[][] {
  if (tie !== "largest" && tie !== "smallest") throw new InputError('The tie must be "largest" or "smallest".');
  return cone.jacobian(checkVector(z, "z"), tie);
}

function toProblem(problem: Problem | StandardForm): Problem {
  return isRead(problem) ? problem : fromStandardForm(problem);
}

/** In a standard form the objective is a string, or absent. A problem that went through JSON has lost its arrays. */
function isRead(problem: Problem | StandardForm): problem is Problem {
  return typeof problem?.objective === "object" && problem.objective !== null && ArrayBuffer.isView(problem.b);
}
