import {
  blockOffsets,
  type Iterate,
  type Model,
  onBoundary,
  type Region,
  region,
  setStart,
  variableValue,
} from "../../../src/index.ts";
import type { Moment } from "../../figure/trail.ts";
import { readableModel } from "../../state/reading.ts";
import type { Run } from "../../state/run.ts";
import { currentDoc, edit, type Gesture } from "../../state/store.ts";

export type FullIterate = Required<Iterate>;

/** A run of a problem small enough to draw. */
export interface Course extends Run {
  readonly model: Model;
  readonly iterates: readonly FullIterate[];
  /** Whether the method began at the model's start; the others choose their own. */
  readonly startsAsTold: boolean;
}

export function courseOf(run: Run | null): Course | null {
  if (!run?.model || !run.result.iterates[0]?.x) return null;
  const { method } = run.request.options;
  const startsAsTold = method === "newton" || method === "safeguarded" || !run.convex;
  return { ...run, model: run.model, iterates: run.result.iterates as FullIterate[], startsAsTold };
}

export const momentOf = ({ iterates, analysis }: Course, step: number, hover: number | null): Moment => ({
  step,
  hover: hover !== null && hover < iterates.length ? hover : null,
  safeguarded: iterates.map((iterate) => iterate.step === "smoothed"),
  solved: analysis !== null,
});

export interface BlockState {
  readonly x: number[];
  readonly lambda: number[];
  readonly s: number[];
}

export function blockAt({ problem }: Model, block: number, iterate: Pick<FullIterate, "x" | "lambda">): BlockState {
  const [from, to] = blockOffsets(problem).slice(block);
  const [x, lambda] = [iterate.x.slice(from, to), iterate.lambda.slice(from, to)];
  return { x, lambda, s: x.map((entry, i) => entry - lambda[i]) };
}

/** Where s lies. A solution lies on a kink only up to rounding, so there the analysis says what counts as zero. */
export function regionAt(course: Course, block: number, k: number): Region {
  const solvedCase = k === course.iterates.length - 1 ? course.analysis?.blocks[block] : undefined;
  if (solvedCase) return REGION_OF_CASE[solvedCase];
  return region(blockAt(course.model, block, course.iterates[k]).s);
}

const REGION_OF_CASE = {
  I: "inside",
  "0": "polar",
  B: "between",
  B0: "boundary",
  "0B": "polar-boundary",
  "00": "apex",
} as const;

/** s, put exactly on the kink where `regionAt` says that it lies on one. */
export function exactDifference(course: Course, block: number, k: number): number[] {
  const { s } = blockAt(course.model, block, course.iterates[k]);
  const where = regionAt(course, block, k);
  if (where === "apex") return s.map(() => 0);
  return where === "boundary" || where === "polar-boundary" ? onBoundary(s, where === "boundary" ? 1 : -1) : s;
}

/** The written variables at a point of the standard form. */
export const variablesAt = ({ problem }: Model, x: readonly number[]): number[] =>
  problem.variables.map((variable) => variableValue(variable, x));

/** The point nearest `from` at which the written variables `which` have these values. */
export function withVariables(
  model: Model,
  from: readonly number[],
  which: readonly (number | null)[],
  values: readonly number[],
): number[] {
  const x = [...from];
  which.forEach((index, k) => {
    if (index === null) return;
    const variable = model.problem.variables[index];
    const { indices, weights } = variable;
    const change = (values[k] - variableValue(variable, x)) / Math.hypot(...weights) ** 2;
    indices.forEach((j, i) => {
      x[j] = indices.length === 1 ? values[k] / weights[0] : x[j] + change * weights[i];
    });
  });
  return x;
}

export function changeStart(
  part: "x" | "mu" | "lambda",
  value: readonly number[],
  gesture?: Gesture,
  snapped?: string | null,
): void {
  const text = currentDoc().model;
  if (readableModel(text)) edit({ model: setStart(text, part, value) }, gesture, snapped);
}
