import { type Region, region } from "../cone/spectral.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { largestEntry } from "./householder.ts";

/** The rows of Lemma 3.3, named as the index sets (16) and (22). */
export type BlockCase = "I" | "0" | "B" | "B0" | "0B" | "00";

/**
 * What counts as zero. A positive spectral value of s* belongs to x* and a negative one to λ*, so each is measured
 * against the size of its own side: x* may be 1e7 where λ* is 1.
 */
const CASE_TOLERANCE = 1e-9;

/** Nothing is resolved below the solver's own tolerance, relative to the larger side… */
const SOLVED_TO = 1e-12;

/** …nor below the point's error, which ‖M‖ bounds up to a factor. This also settles an all-zero solution. */
const ERROR_PER_RESIDUAL = 10;

/** The sizes up to which a spectral value of x and of λ is zero. */
export interface Zero {
  readonly x: number;
  readonly lambda: number;
}

export function zeroLevels({ objective }: Problem, point: Point, residual: number): Zero {
  const x = largestEntry(point.x);
  // λ = c + Qx − Aᵀμ is no more exact than the terms that cancel in it.
  const lambda = Math.max(largestEntry(point.lambda), objective.kind === "quadratic" ? largestEntry(objective.c) : 0);
  const noise = Math.max(ERROR_PER_RESIDUAL * residual, SOLVED_TO * Math.max(x, lambda), Number.MIN_VALUE);
  return { x: Math.max(CASE_TOLERANCE * x, noise), lambda: Math.max(CASE_TOLERANCE * lambda, noise) };
}

/** s = x − λ, cone by cone. Dividing x and λ by positive numbers changes neither a KKT point's cases nor its w̄. */
export function blockDifferences({ cones }: Problem, { x, lambda }: Point, unit: Zero = { x: 1, lambda: 1 }) {
  let next = 0;
  return cones.map((size) => {
    const s: number[] = [];
    for (const end = next + size; next < end; next++) s.push(x[next] / unit.x - lambda[next] / unit.lambda);
    return s;
  });
}

const CASE_OF_REGION: Record<Region, BlockCase> = {
  inside: "I",
  polar: "0",
  between: "B",
  boundary: "B0",
  "polar-boundary": "0B",
  apex: "00",
};

/** Lemma 3.3: where s lies decides the case. `s` is in units of what counts as zero. */
export function blockCase(s: ArrayLike<number>): BlockCase {
  return CASE_OF_REGION[region(s, 1)];
}

export function blockCases(problem: Problem, point: Point, residual: number): BlockCase[] {
  return blockDifferences(problem, point, zeroLevels(problem, point, residual)).map(blockCase);
}

/** Whether strict complementarity fails in the block. */
export function isDegenerate(block: BlockCase): boolean {
  return block === "B0" || block === "0B" || block === "00";
}
