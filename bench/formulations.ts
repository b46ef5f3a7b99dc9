import { fromTriplets, type SparseMatrix } from "../src/linalg/sparse-matrix.ts";
import type { Problem, QuadraticObjective } from "../src/problem/problem.ts";

const FORMULATIONS = ["standard", "eliminated", "dual"] as const;
export type Formulation = (typeof FORMULATIONS)[number];

export interface PlainPoint {
  readonly x: number[];
  readonly mu: number[];
  readonly lambda: number[];
}

/** What both peers read: min qᵀv + ½vᵀPv subject to Gv + s = h, s ∈ {0}^zero × ℝ₊^linear × the cones. */
export interface ConicForm {
  /** The upper triangle. */
  readonly P: SparseMatrix;
  readonly q: Float64Array;
  readonly G: SparseMatrix;
  readonly h: Float64Array;
  readonly zero: number;
  readonly linear: number;
  readonly cones: number[];
  /** Our (x, μ, λ) from a peer's variables and its multipliers of the rows. */
  recover(v: ArrayLike<number>, z: ArrayLike<number>): PlainPoint;
}

export function quadraticObjective({ objective }: Problem): QuadraticObjective {
  if (objective.kind !== "quadratic") throw new Error("The peers take linear and convex quadratic objectives only.");
  return objective;
}

/** The ways to pose this problem that exist and differ. */
export function formulationsOf(problem: Problem): Formulation[] {
  const slacks = slackRows(problem).filter((row) => row >= 0).length;
  const applies = {
    standard: true,
    eliminated: slacks > 0 && slacks < problem.A.columns,
    dual: quadraticObjective(problem).Q === null && problem.A.rows > 0,
  };
  return FORMULATIONS.filter((formulation) => applies[formulation]);
}

export function formulate(problem: Problem, formulation: Formulation): ConicForm {
  if (formulation === "dual") return dualForm(problem);
  return primalForm(problem, formulation === "eliminated" ? slackRows(problem) : Array(problem.A.columns).fill(-1));
}

function forEachEntry(matrix: SparseMatrix, visit: (i: number, j: number, value: number) => void): void {
  for (let j = 0; j < matrix.columns; j++) {
    for (let k = matrix.columnStart[j]; k < matrix.columnStart[j + 1]; k++) {
      visit(matrix.rowIndex[k], j, matrix.values[k]);
    }
  }
}

function matrixFrom(rows: number, columns: number, entries: [number, number, number][]): SparseMatrix {
  const [row, column, value] = [0, 1, 2].map((part) => entries.map((entry) => entry[part]));
  return fromTriplets(rows, columns, { row, column, value });
}

/** The peers want half-lines before cones: `place[j]` is where cone variable j stands in that order. */
function coneLayout({ cones }: Problem) {
  const linear = cones.filter((size) => size === 1).length;
  let [nextLinear, nextConic] = [0, linear];
  const place = cones.flatMap((size) => Array.from({ length: size }, () => (size === 1 ? nextLinear++ : nextConic++)));
  return { place, linear, cones: cones.filter((size) => size > 1) };
}

/** For each variable the one equation that defines it as a slack, or −1. */
function slackRows(problem: Problem): number[] {
  const { A, free } = problem;
  const { Q } = quadraticObjective(problem);
  const taken = new Set<number>();
  return Array.from({ length: A.columns }, (_, j) => {
    const k = A.columnStart[j];
    const single = A.columnStart[j + 1] === k + 1 && A.values[k] !== 0;
    const curved = Q !== null && Q.columnStart[j + 1] > Q.columnStart[j];
    if (j >= A.columns - free || !single || curved || taken.has(A.rowIndex[k])) return -1;
    taken.add(A.rowIndex[k]);
    return A.rowIndex[k];
  });
}

/** Each slack is replaced by the affine expression that its equation gives it. */
function primalForm(problem: Problem, rowOfSlack: number[]): ConicForm {
  const { A, b } = problem;
  const { c, Q } = quadraticObjective(problem);
  const { place, linear, cones } = coneLayout(problem);
  const slackOfRow: number[] = Array(A.rows).fill(-1);
  for (const [j, i] of rowOfSlack.entries()) if (i >= 0) slackOfRow[i] = j;
  let [kept, zero] = [0, 0];
  const column = rowOfSlack.map((i) => (i < 0 ? kept++ : -1));
  const equation = slackOfRow.map((j) => (j < 0 ? zero++ : -1));
  const row = slackOfRow.map((j, i) => (j < 0 ? equation[i] : zero + place[j]));
  const pivot = slackOfRow.map((j) => (j < 0 ? 1 : A.values[A.columnStart[j]]));

  const q = c.filter((_, j) => column[j] >= 0);
  const h = new Float64Array(zero + place.length);
  for (let i = 0; i < A.rows; i++) h[row[i]] = b[i] / pivot[i];
  const constraints: [number, number, number][] = [];
  for (const [j, at] of place.entries()) if (column[j] >= 0) constraints.push([zero + at, column[j], -1]);
  forEachEntry(A, (i, j, value) => {
    if (column[j] < 0) return;
    constraints.push([row[i], column[j], value / pivot[i]]);
    if (slackOfRow[i] >= 0) q[column[j]] -= (c[slackOfRow[i]] * value) / pivot[i];
  });
  const curvature: [number, number, number][] = [];
  if (Q) forEachEntry(Q, (i, j, value) => i <= j && curvature.push([column[i], column[j], value]));

  function recover(v: ArrayLike<number>, z: ArrayLike<number>): PlainPoint {
    const x = rowOfSlack.map((i, j) => (i < 0 ? v[column[j]] : b[i] / pivot[i]));
    forEachEntry(A, (i, j, value) => {
      if (column[j] >= 0 && slackOfRow[i] >= 0) x[slackOfRow[i]] -= (value * x[j]) / pivot[i];
    });
    const lambda = x.map((_, j) => (j < place.length ? z[zero + place[j]] : 0));
    return { x, lambda, mu: slackOfRow.map((j, i) => (j < 0 ? -z[row[i]] : (c[j] - lambda[j]) / pivot[i])) };
  }
  const [P, G] = [matrixFrom(kept, kept, curvature), matrixFrom(h.length, kept, constraints)];
  return { P, q, G, h, zero, linear, cones, recover };
}

/** max bᵀμ subject to λ = c − Aᵀμ ∈ K, whose multipliers are x. */
function dualForm(problem: Problem): ConicForm {
  const { A, b, free } = problem;
  const { c } = quadraticObjective(problem);
  const { place, linear, cones } = coneLayout(problem);
  const row = Array.from(c, (_, j) => (j < place.length ? free + place[j] : j - place.length));
  const h = new Float64Array(A.columns);
  for (const [j, at] of row.entries()) h[at] = c[j];
  const constraints: [number, number, number][] = [];
  forEachEntry(A, (i, j, value) => constraints.push([row[j], i, value]));

  function recover(v: ArrayLike<number>, z: ArrayLike<number>): PlainPoint {
    const lambda = Array.from(c);
    forEachEntry(A, (i, j, value) => {
      lambda[j] -= value * v[i];
    });
    return { x: row.map((at) => z[at]), mu: Array.from(v), lambda: lambda.fill(0, place.length) };
  }
  const [P, G] = [matrixFrom(A.rows, A.rows, []), matrixFrom(A.columns, A.rows, constraints)];
  return { P, q: b.map((value) => -value), G, h, zero: free, linear, cones, recover };
}

/** The author's objective at x. */
export function objectiveAt(problem: Problem, x: number[]): number {
  const { constant, c, Q } = quadraticObjective(problem);
  let sum = c.reduce((partial, value, j) => partial + value * x[j], constant);
  if (Q) {
    forEachEntry(Q, (i, j, value) => {
      sum += (value * x[i] * x[j]) / 2;
    });
  }
  return problem.sense === "maximize" ? -sum : sum;
}
