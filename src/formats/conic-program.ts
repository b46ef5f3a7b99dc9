import { InputError } from "../input/input-error.ts";
import { fromTriplets, type Triplets } from "../linalg/sparse-matrix.ts";
import type { Problem } from "../problem/problem.ts";
import { addEntry, noEntries } from "./matrix-entries.ts";

/** CBF's names: free, non-negative, non-positive, zero, quadratic, and rotated (2uv ≥ ‖w‖² with u, v ≥ 0). */
export const DOMAIN_KINDS = ["F", "L+", "L-", "L=", "Q", "QR"] as const;

/** Where a run of consecutive variables or rows must lie. */
export interface Domain {
  readonly kind: (typeof DOMAIN_KINDS)[number];
  readonly size: number;
}

/** Optimise constant + cᵀx with x in `variables` and Ax + b in `rows`: what CBF and SeDuMi files state. */
export interface ConicProgram {
  readonly sense: Problem["sense"];
  readonly constant: number;
  readonly c: Float64Array;
  readonly A: Triplets;
  readonly b: Float64Array;
  readonly variables: readonly Domain[];
  readonly rows: readonly Domain[];
}

/** A linear combination of the standard form's variables. */
interface Combination {
  readonly indices: readonly number[];
  readonly weights: readonly number[];
}

/**
 * The standard form. Cones on variables come first, then cones on rows, then the free variables. A row in a cone costs
 * a slack and an equation, unless it is ± a free variable, which then moves into the cone itself.
 */
export function toStandardForm(program: ConicProgram): Problem {
  const cones: number[] = [];
  let n = 0;
  const place = (domain: Domain) => {
    const { kind, size } = domain;
    const first = n;
    if (kind === "Q" || kind === "QR") cones.push(size);
    if (kind === "L+" || kind === "L-") for (let k = 0; k < size; k++) cones.push(1);
    if (kind !== "F" && kind !== "L=") n += size;
    return Array.from({ length: size }, (_, k) => component(domain, first, k));
  };
  const placed = program.variables.flatMap(place);
  const slacks = program.rows.flatMap(place);

  const lone = loneEntries(program);
  const { row, column, value } = program.A;
  let m = 0;
  const equations = slacks.map((slack, i) => {
    if (slack === null) return null;
    const entry = lone[i];
    if (entry < 0 || slack.indices.length === 0 || placed[column[entry]] !== null) return m++;
    placed[column[entry]] = { indices: slack.indices, weights: slack.weights.map((weight) => weight * value[entry]) };
    return null;
  });
  const inCones = n;
  const variables = placed.map((terms, j) => ({ name: `x${j + 1}`, ...(terms ?? { indices: [n++], weights: [1] }) }));
  if (n === 0) throw new InputError("The problem has no variables that can vary.");

  const A = noEntries();
  const add = (equation: number, { indices, weights }: Combination, factor: number) => {
    for (let k = 0; k < indices.length; k++) addEntry(A, equation, indices[k], factor * weights[k]);
  };
  for (let k = 0; k < value.length; k++) {
    const equation = equations[row[k]];
    if (equation !== null && value[k] !== 0) add(equation, variables[column[k]], value[k]);
  }
  const b = new Float64Array(m);
  slacks.forEach((slack, i) => {
    const equation = equations[i];
    if (equation === null || slack === null) return;
    add(equation, slack, -1);
    b[equation] -= program.b[i];
  });

  const sign = program.sense === "maximize" ? -1 : 1;
  const c = new Float64Array(n);
  variables.forEach(({ indices, weights }, j) => {
    for (let k = 0; k < indices.length; k++) c[indices[k]] += sign * program.c[j] * weights[k];
  });
  const objective = { kind: "quadratic", constant: sign * program.constant + 0, c, Q: null } as const;
  const { sense } = program;
  return { cones, free: n - inCones, objective, sense, A: fromTriplets(m, n, A), b, start: {}, variables };
}

/** Component k of a domain whose block begins at `first`; null for a free one, which has no block. */
function component({ kind }: Domain, first: number, k: number): Combination | null {
  if (kind === "F") return null;
  if (kind === "L=") return { indices: [], weights: [] };
  // With u, v = (y₀ ± y₁)/√2, 2uv is y₀² − y₁².
  if (kind === "QR" && k < 2) {
    return { indices: [first, first + 1], weights: [Math.SQRT1_2, k === 0 ? Math.SQRT1_2 : -Math.SQRT1_2] };
  }
  return { indices: [first + k], weights: [kind === "L-" ? -1 : 1] };
}

/** For each row that is just ± one variable, the position of its entry in `A`; negative for the other rows. */
function loneEntries({ A: { row, value }, b }: ConicProgram): Int32Array {
  const [empty, other] = [-1, -2];
  const lone = new Int32Array(b.length).fill(empty);
  for (let k = 0; k < value.length; k++) {
    const i = row[k];
    if (value[k] !== 0) lone[i] = lone[i] === empty && b[i] === 0 && Math.abs(value[k]) === 1 ? k : other;
  }
  return lone;
}
