import {
  blockOffsets,
  type Conditioning,
  conditioning,
  derivative,
  newtonMatrix,
  type Point,
  type SolveOptions,
} from "../../src/index.ts";
import { problemOf } from "./problem-of.ts";

export interface MatrixRequest {
  readonly text: string;
  readonly point: Point;
  readonly tie: SolveOptions["tie"];
}

/** W at a point, with its singular values where its entries are finite. */
export function matrix({ text, point, tie }: MatrixRequest): { W: number[][]; conditioning: Conditioning | null } {
  const problem = problemOf(text);
  const offsets = blockOffsets(problem);
  const elements = problem.cones.map((size, i) => {
    const s = Array.from({ length: size }, (_, j) => point.x[offsets[i] + j] - point.lambda[offsets[i] + j]);
    return derivative(s, tie);
  });
  const W = newtonMatrix(problem, point, elements);
  return { W, conditioning: W.every((row) => row.every(Number.isFinite)) ? conditioning(W) : null };
}
