import { largest, toList } from "../linalg/vector.ts";
import { objectiveValue } from "../problem/objective.ts";
import type { Problem } from "../problem/problem.ts";
import type { PlainPoint } from "../problem/triple.ts";
import type { SolveOptions, Status } from "../solve/result.ts";
import { createSolver } from "../solve/solver.ts";

/** The starts corner + [0, 1]·across + [0, 1]·up. */
export interface StartSheet {
  readonly corner: PlainPoint;
  readonly across: PlainPoint;
  readonly up: PlainPoint;
}

/** What becomes of a start, unless it leads to one of the KKT points that are told apart. */
export const FATES = ["elsewhere", "singular", "cycling", "diverged", "unfinished"] as const;
export type Fate = (typeof FATES)[number];

/** A KKT point that starts lead to. Its multipliers are those of the first run that reached it. */
export interface Attractor extends PlainPoint {
  /** As it is minimised. */
  readonly objective: number;
}

/** Cells row by row. An outcome is an index into `FATES` followed by `attractors`. */
export interface Basins {
  readonly outcomes: Uint8Array;
  readonly steps: Uint16Array;
  readonly attractors: readonly Attractor[];
}

/** Where W is singular at the limit, x is known only to a root of ‖M‖. */
const SAME_POINT = 1e-3;
/** Beyond this many in one band of rows, the KKT points form a continuum. */
const MOST_ATTRACTORS = 16;
/** A point of a continuum draws hardly more than one start, and gets no name. */
const LEAST_SHARE = 0.002;

export function fateOf(status: Status): Fate {
  if (status === "solved" || status === "approximate") return "elsewhere";
  if (status === "unbounded") return "diverged";
  return status === "singular" || status === "cycling" || status === "diverged" ? status : "unfinished";
}

function indexOf(attractors: readonly Attractor[], x: ArrayLike<number>, floor: number): number {
  return attractors.findIndex((known) => {
    let [distance, size] = [0, floor];
    for (let i = 0; i < x.length; i++) {
      distance = Math.max(distance, Math.abs(known.x[i] - x[i]));
      size = Math.max(size, Math.abs(x[i]));
    }
    return distance <= SAME_POINT * size;
  });
}

/** Points that the sheet's own picture could not tell apart are one, which also settles a solution at 0. */
const sizeOf = ({ across, up }: StartSheet) =>
  largest(Float64Array.from([across.x, across.lambda, up.x, up.lambda].flat())) / 10;

/** Runs the method from the centre of each cell in some rows of a `size` × `size` grid on the sheet. */
export function basinRows(
  problem: Problem,
  options: SolveOptions,
  sheet: StartSheet,
  size: number,
  [firstRow, endRow]: readonly [number, number],
): Basins {
  const { corner, across, up } = sheet;
  const solver = createSolver(problem);
  const [x, mu, lambda] = [corner.x, corner.mu, corner.lambda].map((part) => Float64Array.from(part));
  const settings = { ...options, start: { x, mu, lambda } };
  const floor = sizeOf(sheet);
  const outcomes = new Uint8Array(size * (endRow - firstRow));
  const steps = new Uint16Array(outcomes.length);
  const attractors: Attractor[] = [];
  for (let cell = 0; cell < outcomes.length; cell++) {
    const s = ((cell % size) + 0.5) / size;
    const t = (firstRow + Math.floor(cell / size) + 0.5) / size;
    for (let i = 0; i < x.length; i++) {
      x[i] = corner.x[i] + s * across.x[i] + t * up.x[i];
      lambda[i] = corner.lambda[i] + s * across.lambda[i] + t * up.lambda[i];
    }
    for (let i = 0; i < mu.length; i++) mu[i] = corner.mu[i] + s * across.mu[i] + t * up.mu[i];
    const end = solver.run(problem, settings);
    const fate = fateOf(end.status);
    let found = fate === "elsewhere" ? indexOf(attractors, end.x, floor) : -1;
    if (fate === "elsewhere" && found < 0 && attractors.length < MOST_ATTRACTORS) {
      const point = { x: toList(end.x), mu: toList(end.mu), lambda: toList(end.lambda) };
      found = attractors.push({ ...point, objective: objectiveValue(problem.objective, end.x) }) - 1;
    }
    outcomes[cell] = found < 0 ? FATES.indexOf(fate) : FATES.length + found;
    steps[cell] = end.iterations;
  }
  return { outcomes, steps, attractors };
}

/** Joins bands of rows. The `named` KKT points that draw the most starts are kept, the best objective first. */
export function joinBasins(bands: readonly Basins[], sheet: StartSheet, named: number): Basins {
  const floor = sizeOf(sheet);
  const all: (Attractor & { cells: number })[] = [];
  const met = bands.map(({ attractors, outcomes }) => {
    const same = attractors.map((one) => all[indexOf(all, one.x, floor)] ?? all[all.push({ ...one, cells: 0 }) - 1]);
    for (const outcome of outcomes) if (outcome >= FATES.length) same[outcome - FATES.length].cells++;
    return same;
  });
  const total = bands.reduce((sum, { outcomes }) => sum + outcomes.length, 0);
  const kept = all
    .filter(({ cells }) => all.length <= named || cells >= LEAST_SHARE * total)
    .sort((p, q) => q.cells - p.cells)
    .slice(0, named)
    .sort(byMerit);
  const [outcomes, steps] = [new Uint8Array(total), new Uint16Array(total)];
  let next = 0;
  bands.forEach((band, k) => {
    const renamed = met[k].map((one) => (kept.includes(one) ? FATES.length + kept.indexOf(one) : 0));
    steps.set(band.steps, next);
    for (const outcome of band.outcomes) outcomes[next++] = renamed[outcome - FATES.length] ?? outcome;
  });
  return { outcomes, steps, attractors: kept };
}

/** Mirror images tie in the objective, and must keep their order from one picture to the next. */
function byMerit(p: Attractor, q: Attractor): number {
  const pairs = [[p.objective, q.objective], ...p.x.map((entry, i) => [entry, q.x[i]])];
  const [a, b] = pairs.find(([a, b]) => Math.abs(a - b) > SAME_POINT ** 2 * (1 + Math.abs(a))) ?? [0, 0];
  return a - b;
}
