import { readdirSync, readFileSync } from "node:fs";
import { readProblem } from "../src/formats/read-problem.ts";
import { fromRows, fromTriplets, type SparseMatrix } from "../src/linalg/sparse-matrix.ts";
import { isConvex } from "../src/problem/objective.ts";
import type { Problem } from "../src/problem/problem.ts";
import { quadraticObjective } from "./formulations.ts";

/** The most variables that a problem of the small set has. */
const SMALL = 30;

/** Uniform in [−1, 1), and the same on every run. */
function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 31 - 1;
  };
}

const list = <T>(length: number, entry: (k: number) => T) => Array.from({ length }, (_, k) => entry(k));
const dot = (a: number[], b: number[]) => a.reduce((sum, value, k) => sum + value * b[k], 0);

function minimise(cones: number[], free: number, c: number[], Q: SparseMatrix | null, A: SparseMatrix, b: number[]) {
  const objective = { kind: "quadratic", constant: 0, c: Float64Array.from(c), Q } as const;
  return { cones, free, objective, sense: "minimize", A, b: Float64Array.from(b), start: {}, variables: [] } as const;
}

/** min t subject to ‖centre − pᵢ‖ ≤ t: one slack block per point, then t and the centre as free variables. */
export function smallestCircle(points: number): Problem {
  const random = seeded(points);
  const rows = 3 * points;
  const A = fromTriplets(rows, rows + 3, {
    row: list(2 * rows, (k) => k >> 1),
    column: list(2 * rows, (k) => (k % 2 ? k >> 1 : rows + ((k >> 1) % 3))),
    value: list(2 * rows, (k) => (k % 2 ? -1 : 1)),
  });
  const b = list(rows, (i) => (i % 3 ? random() : 0));
  const c = list(rows + 3, (j) => (j === rows ? 1 : 0));
  return minimise(Array(points).fill(3), 3, c, null, A, b);
}

/** Dense data around strictly feasible primal and dual points, so that a solution exists. */
function randomProblem(cones: number[], equations: number, kind: "linear" | "quadratic"): Problem {
  const n = cones.reduce((sum, size) => sum + size, 0);
  const random = seeded(100 * n + equations);
  const interior = () =>
    cones.flatMap((size) => {
      const tail = list(size - 1, random);
      return [Math.hypot(...tail) + 1 + random() / 2, ...tail];
    });
  const rows = list(equations, () => list(n, random));
  const [x, mu] = [interior(), list(equations, random)];
  const b = rows.map((row) => dot(row, x));
  const c = interior().map((lambda, j) => rows.reduce((sum, row, i) => sum + row[j] * mu[i], lambda));
  const root = list(n, () => list(n, () => random() / Math.sqrt(n)));
  const gram = root.map((u) => root.map((v) => dot(u, v)));
  return minimise(cones, 0, c, kind === "quadratic" ? fromRows(gram, n) : null, fromRows(rows, n), b);
}

/** Every example that the peers can take, and seeded problems of up to 30 variables. */
export function smallProblems(): [name: string, problem: Problem][] {
  const folder = new URL("../examples/", import.meta.url);
  const examples = readdirSync(folder)
    .filter((file) => file.endsWith(".socp"))
    .map((file): [string, Problem] => [file, readProblem(readFileSync(new URL(file, folder)), file)])
    .filter(([, problem]) => problem.objective.kind === "quadratic" && isConvex(problem) && problem.A.columns <= SMALL)
    .map(([file, problem]): [string, Problem] => [file, { ...problem, start: {} }]);
  const shapes: [cones: number[], equations: number][] = [
    [[3, 3], 2],
    [[1, 1, 3, 3, 4], 5],
    [[5, 5, 10], 8],
    [[1, 1, 1, 1, 3, 3, 3, 3, 4, 10], 12],
  ];
  const random = shapes.flatMap(([cones, equations]) =>
    (["linear", "quadratic"] as const).map((kind): [string, Problem] => [
      `random ${kind}`,
      randomProblem(cones, equations, kind),
    ]),
  );
  return [...examples, ["circle of 8 points", smallestCircle(8)], ...random];
}

/** A closed drag: b, and c too where there is curvature to keep f bounded, go round an ellipse of relative size 2 %. */
export function dragLoop(problem: Problem, steps: number): Problem[] {
  const objective = quadraticObjective(problem);
  const moved = (data: Float64Array, angle: number) => {
    const random = seeded(data.length);
    return data.map((value) => value * (1 + 0.02 * Math.sin(angle + Math.PI * random())));
  };
  return list(steps, (step) => {
    const angle = (2 * Math.PI * step) / steps;
    const c = objective.Q ? moved(objective.c, angle) : objective.c;
    return { ...problem, b: moved(problem.b, angle), objective: { ...objective, c } };
  });
}
