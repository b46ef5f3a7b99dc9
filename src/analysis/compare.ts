import { arrowMatrix } from "../cone/spectral.ts";
import { isConvex } from "../problem/objective.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { newtonMatrix } from "../problem/residual.ts";
import { blockOffsets, isLarge } from "../problem/shape.ts";
import { centralPath } from "../solve/interior/central-path.ts";
import type { Status } from "../solve/result.ts";
import { solve } from "../solve/solver.ts";
import { dataSize } from "../solve/tolerances.ts";
import { largestEntry } from "./householder.ts";
import { conditioning } from "./spectrum.ts";

export interface Approach {
  /** ‖z − z*‖ over x, μ and λ. */
  readonly error: number;
  /** σ_min of the method's own Jacobian there. */
  readonly sigma: number;
}

export interface Comparison {
  /** The unmodified method (6) from a start near the solution, step by step. */
  readonly newton: Approach[];
  readonly newtonStatus: Status;
  /** False where no start that was tried leads back to this solution, as when W is singular there. */
  readonly newtonConverges: boolean;
  /** Centred points x∘λ = νe, with ν falling tenfold each time. Null for a nonconvex objective; empty without strictly feasible points. */
  readonly central: (Approach & { readonly nu: number })[] | null;
}

/** Distances of the start from the solution, relative to its size; the first from which the error only falls is shown. */
const START_DISTANCES = [0.3, 0.1, 0.03, 0.01, 1e-3, 1e-4];

/** Newton runs on to rounding, past the usual tolerance, so that the plot shows how far it gets. */
const ROUNDING = { method: "newton", tolerance: 1e-15, maxIterations: 12 } as const;

/** A run has returned once it is this close to the solution, relative to its size. */
const RETURNED = 1e-10;

const CENTRAL_POINTS = 13;

/** A part of the solution this far below the whole is 0, and has no scale of its own. */
const NEGLIGIBLE = 1e-10;

const flatten = ({ x, mu, lambda }: Point) => [x, mu, lambda].flatMap((part) => Array.from(part));

/** The paper's claim in numbers: how both methods approach a solution. Null for a large problem. */
export function compareMethods(problem: Problem, solution: Point): Comparison | null {
  if (isLarge(problem)) return null;
  const polished = solve(problem, { ...ROUNDING, start: solution });
  const best = polished.residual <= polished.iterates[0].residual ? polished : solution;
  const target = flatten(best);
  const size = largestEntry(target) > NEGLIGIBLE * dataSize(problem) ? largestEntry(target) : 1;
  const errorOf = (point: Point) => Math.hypot(...flatten(point).map((entry, i) => entry - target[i]));

  const runFrom = (distance: number) => {
    const { status, iterates } = solve(problem, { ...ROUNDING, start: displaced(best, distance, size) });
    const points = iterates.map(({ x = [], mu = [], lambda = [] }) => ({ x, mu, lambda }));
    const errors = points.map(errorOf);
    const returned = errors[errors.length - 1] <= RETURNED * size;
    const direct = errors.every((error, k) => k === 0 || error < Math.max(errors[k - 1], RETURNED * size));
    return { status, points, errors, returned, direct };
  };
  let run = runFrom(START_DISTANCES[0]);
  for (const distance of START_DISTANCES.slice(1)) {
    if (!(run.returned && run.direct)) run = runFrom(distance);
  }
  const newton = run.points.map((point, k) => ({
    error: run.errors[k],
    sigma: conditioning(newtonMatrix(problem, point)).smallest,
  }));

  const decade = Math.round(Math.log10(scaleOf(best.x, size) * scaleOf(best.lambda, size)));
  const nus = Array.from({ length: CENTRAL_POINTS }, (_, k) => 10 ** (decade - k));
  const central = isConvex(problem)
    ? centralPath(problem, nus).map((point) => ({
        nu: point.nu,
        error: errorOf(point),
        sigma: conditioning(centralJacobian(problem, point)).smallest,
      }))
    : null;
  return { newton, newtonStatus: run.status, newtonConverges: run.returned, central };
}

function scaleOf(part: ArrayLike<number>, whole: number): number {
  const own = largestEntry(part);
  return own > NEGLIGIBLE * whole ? own : whole;
}

/** Moves every entry by a fixed, irregular amount, so that the plot changes smoothly during a drag. */
function displaced(point: Point, distance: number, size: number): Point {
  const move = (part: ArrayLike<number>, phase: number) =>
    Array.from(part, (entry, i) => entry + distance * scaleOf(part, size) * Math.sin(phase + (i + 1) ** 2));
  return { x: move(point.x, 0), mu: move(point.mu, 1), lambda: move(point.lambda, 2) };
}

/** W with the derivative of x∘λ, which is (Arw(λ), 0, Arw(x)), in each cone's rows. */
function centralJacobian(problem: Problem, point: Point): number[][] {
  const J = newtonMatrix(problem, point);
  const third = problem.A.columns + problem.A.rows;
  const offsets = blockOffsets(problem);
  problem.cones.forEach((size, block) => {
    const offset = offsets[block];
    const [byX, byLambda] = [point.lambda, point.x].map((z) => arrowMatrix(Array.from(z).slice(offset, offset + size)));
    for (let i = 0; i < size; i++) {
      J[third + offset + i].splice(offset, size, ...byX[i]);
      J[third + offset + i].splice(third + offset, size, ...byLambda[i]);
    }
  });
  return J;
}
