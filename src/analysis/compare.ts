import { arrowMatrix } from "../cone/index.ts";
import { blockOffsets, isConvex, isLarge, newtonMatrix } from "../problem/index.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { centralPath, solve } from "../solve/index.ts";
import type { Status } from "../solve/result.ts";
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
  /** Centred points x∘λ = νe, with ν falling tenfold each time. Null for a nonconvex objective. */
  readonly central: (Approach & { readonly nu: number })[] | null;
}

/** Distances of the start from the solution, relative to its size; the first from which Newton returns is shown. */
const START_DISTANCES = [0.3, 0.1, 0.03, 0.01, 1e-3, 1e-4];

/** Newton runs on to rounding, past the usual tolerance, so that the plot shows how far it gets. */
const ROUNDING = { method: "newton", tolerance: 1e-15, maxIterations: 12 } as const;

/** A run has returned once it is this close to the solution, relative to its size. */
const RETURNED = 1e-10;

const CENTRAL_POINTS = 13;

const flatten = ({ x, mu, lambda }: Point) => [x, mu, lambda].flatMap((part) => Array.from(part));

/** The paper's claim in numbers: how both methods approach a solution. Null for a large problem. */
export function compareMethods(problem: Problem, solution: Point): Comparison | null {
  if (isLarge(problem)) return null;
  const polished = solve(problem, { ...ROUNDING, start: solution });
  const best = polished.residual <= polished.iterates[0].residual ? polished : solution;
  const target = flatten(best);
  const size = largestEntry(target) || 1;
  const errorOf = (point: Point) => Math.hypot(...flatten(point).map((entry, i) => entry - target[i]));

  const runFrom = (distance: number) => {
    const result = solve(problem, { ...ROUNDING, start: displaced(best, distance) });
    return { result, returned: errorOf(result) <= RETURNED * size };
  };
  let run = runFrom(START_DISTANCES[0]);
  for (const distance of START_DISTANCES.slice(1)) {
    if (!run.returned) run = runFrom(distance);
  }
  const newton = run.result.iterates.map(({ x = [], mu = [], lambda = [] }) => ({
    error: errorOf({ x, mu, lambda }),
    sigma: conditioning(newtonMatrix(problem, { x, mu, lambda })).smallest,
  }));

  const first = 10 ** Math.floor(Math.log10(largestEntry(best.x) * largestEntry(best.lambda)) + 0.5);
  const nus = Array.from(
    { length: CENTRAL_POINTS },
    (_, k) => (first > SMALLEST_FIRST * size ** 2 ? first : 1) / 10 ** k,
  );
  const central = isConvex(problem)
    ? centralPath(problem, nus).map((point) => ({
        nu: point.nu,
        error: errorOf(point),
        sigma: conditioning(centralJacobian(problem, point)).smallest,
      }))
    : null;
  return { newton, newtonStatus: run.result.status, newtonConverges: run.returned, central };
}

/** Below this, x* or λ* is 0 and their product gives ν no scale. */
const SMALLEST_FIRST = 1e-10;

/** Moves every entry by a fixed, irregular amount, so that the plot changes smoothly during a drag. */
function displaced(point: Point, distance: number): Point {
  const whole = largestEntry(flatten(point)) || 1;
  const move = (part: ArrayLike<number>, phase: number) => {
    const own = largestEntry(part);
    const size = own > SMALLEST_FIRST * whole ? own : whole;
    return Array.from(part, (entry, i) => entry + distance * size * Math.sin(phase + (i + 1) ** 2));
  };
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
