import { doubles } from "../linalg/pool.ts";
import { copy, largest, norm } from "../linalg/vector.ts";
import type { NonlinearObjective, Point, Problem } from "./problem.ts";
import { type PlainPoint, Triple } from "./triple.ts";

/** Enough to meet a box of a few variables at some scale, and still a few milliseconds. */
const DOMAIN_TRIALS = 4000;

/** The problem's start, with what it leaves out filled in. */
export function defaultStart(problem: Problem): PlainPoint {
  const z = new Triple(problem.A.columns, problem.A.rows);
  writeStart(problem, undefined, z);
  return z.toPlain();
}

/** By default x and λ lean apart inside each cone, so that s is at no kink and V is neither 0 nor I. */
export function writeStart(problem: Problem, given: Partial<Point> | undefined, z: Triple): void {
  const x = given?.x ?? problem.start.x;
  const mu = given?.mu ?? problem.start.mu;
  const lambda = given?.lambda ?? problem.start.lambda;
  if (x) copy(x, z.x);
  else {
    lean(problem.cones, 0.5, z.x);
    if (problem.objective.kind === "nonlinear") enterDomain(problem.objective, problem.cones, z.x);
  }
  if (mu) copy(mu, z.mu);
  else z.mu.fill(0);
  if (lambda) copy(lambda, z.lambda);
  else lean(problem.cones, -0.5, z.lambda);
}

function lean(cones: readonly number[], radius: number, out: Float64Array): void {
  let o = 0;
  for (const size of cones) {
    out[o] = 1;
    for (let i = 1; i < size; i++) out[o + i] = radius / Math.sqrt(size - 1);
    o += size;
  }
  out.fill(0, o);
}

/**
 * Leaves x where f and its gradient are finite; otherwise looks for such a point inside the cones, at widening scales:
 * on the diagonal first, which suits logarithms and roots of variables, then along a fixed pseudo-random sequence.
 */
export function enterDomain(objective: NonlinearObjective, cones: readonly number[], x: Float64Array): boolean {
  const gradient = doubles(x.length);
  const inDomain = (point: Float64Array) => {
    objective.gradient(point, gradient);
    return Number.isFinite(largest(gradient) + objective.value(point));
  };
  if (inDomain(x)) return true;
  const trial = doubles(x.length);
  const scales = 41;
  let seed = 1;
  for (let attempt = 0; attempt < DOMAIN_TRIALS; attempt++) {
    const round = Math.floor(attempt / scales);
    const turn = attempt % scales;
    const size = 3 ** (turn % 2 ? -(turn + 1) / 2 : turn / 2);
    for (let i = 0; i < x.length; i++) {
      seed = (seed * 48271) % 2147483647;
      const uniform = seed / 2147483647;
      trial[i] = size * (round === 0 ? 1 : round % 2 ? 2 * uniform - 1 : uniform);
    }
    let o = 0;
    for (const length of cones) {
      trial[o] = Math.abs(trial[o]) + norm(trial, o + 1, o + length);
      o += length;
    }
    if (inDomain(trial)) {
      x.set(trial);
      return true;
    }
  }
  return false;
}
