import { fromRows } from "../src/linalg/sparse-matrix.ts";
import type { Problem } from "../src/problem/problem.ts";

export interface Data {
  cones: number[];
  free?: number;
  c: number[];
  Q?: number[][];
  A?: number[][];
  b?: number[];
}

export function problemOf({ cones, free = 0, c, Q, A = [], b = [] }: Data): Problem {
  return {
    cones,
    free,
    objective: { kind: "quadratic", constant: 0, c: Float64Array.from(c), Q: Q ? fromRows(Q, c.length) : null },
    sense: "minimize",
    A: fromRows(A, c.length),
    b: Float64Array.from(b),
    start: {},
    variables: [],
  };
}

/** Mulberry32. */
export function seeded(seed: number) {
  let state = seed;
  const uniform = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (low: number, high: number) => low + (high - low) * uniform();
  return {
    between,
    integer: (low: number, high: number) => Math.floor(between(low, high + 1)),
    vector: (length: number, reach = 1) => Array.from({ length }, () => between(-reach, reach)),
  };
}

export const dot = (u: readonly number[], v: ArrayLike<number>) => u.reduce((sum, a, i) => sum + a * v[i], 0);

export const KINDS = ["feasible", "degenerate", "infeasible", "unbounded"] as const;

/** A convex problem built around a KKT point or a certificate, so that its answer is known. */
export function randomProblem(seed: number, kind: (typeof KINDS)[number], blocks = 5): Data & { optimum: number } {
  const random = seeded(seed);
  const cones = Array.from({ length: random.integer(Math.ceil(blocks / 5), blocks) }, () => random.integer(1, 6));
  const free = random.integer(0, 2);
  const x: number[] = [];
  const lambda: number[] = [];
  for (const size of cones) {
    const w = random.vector(size - 1);
    const strict = kind === "degenerate" ? 0 : 1;
    const [lower, upper] = [0, 0]
      .map(() => (random.integer(strict, 2) ? random.between(0.3, 2) * (random.integer(0, 1) ? 1 : -1) : 0))
      .sort((p, q) => p - q);
    const part = (sign: number) => {
      const [first, second] = [Math.max(sign * lower, 0), Math.max(sign * (size > 1 ? upper : lower), 0)];
      return [first + second, ...w.map((a) => ((second - first) * a) / Math.hypot(...w))];
    };
    x.push(...part(1));
    lambda.push(...part(-1));
  }
  x.push(...random.vector(free));
  lambda.push(...new Array(free).fill(0));
  const n = x.length;
  const inside = () => [...cones.flatMap((size) => [size, ...random.vector(size - 1)]), ...new Array(free).fill(0)];
  const sparse = (length: number) => random.vector(length).map((a) => (random.integer(0, 3) ? a : 0));
  const rows = (count: number) => Array.from({ length: count }, () => sparse(n));
  let A = rows(random.integer(1, Math.max(1, n - 1)));
  let factor = random.integer(0, 2) ? undefined : rows(random.integer(1, n));
  if (kind === "degenerate" && random.integer(0, 1)) A.push(A[0].map((a, j) => 2 * a - A[A.length - 1][j]));
  const ray = inside();
  if (kind === "unbounded") {
    const across = (row: number[]) => row.map((a, j) => a - (ray[j] * dot(row, ray)) / dot(ray, ray));
    const cleaned = (row: number[]) => across(row).map((a) => (Math.abs(a) < 1e-12 ? 0 : a));
    A = A.map(cleaned);
    factor = factor?.map(cleaned);
  }
  const Q = factor && x.map((_, i) => x.map((_, j) => factor.reduce((sum, row) => sum + row[i] * row[j], 0)));
  const feasible = kind === "unbounded" ? inside() : x;
  const b = A.map((row) => dot(row, feasible));
  if (kind === "infeasible") {
    A.push(ray.map((a, j) => a - A[0][j]));
    b.push(-b[0] - random.between(0.1, 1));
  }
  const mu = random.vector(A.length);
  const Qx = x.map((_, j) => (Q ? dot(Q[j], x) : 0));
  let c = x.map(
    (_, j) =>
      lambda[j] +
      dot(
        A.map((row) => row[j]),
        mu,
      ) -
      Qx[j],
  );
  if (kind === "unbounded") {
    const slope = dot(c, ray) / dot(ray, ray) + random.between(0.1, 1);
    c = c.map((a, j) => a - slope * ray[j]);
  }
  return { cones, free, c, Q, A, b, optimum: dot(c, x) + dot(Qx, x) / 2 };
}
