import { doubles, integers } from "../linalg/pool.ts";
import { addTransposedProduct } from "../linalg/products.ts";
import { isSemidefinite } from "../linalg/semidefinite.ts";
import { type SparseMatrix, toRows } from "../linalg/sparse-matrix.ts";
import { dot, toList } from "../linalg/vector.ts";
import type { Objective, Problem } from "./problem.ts";

export function objectiveValue(objective: Objective, x: Float64Array): number {
  if (objective.kind === "nonlinear") return objective.value(x);
  const linear = objective.constant + dot(objective.c, x);
  if (!objective.Q) return linear;
  const Qx = doubles(x.length);
  addTransposedProduct(objective.Q, 1, x, Qx);
  return linear + dot(Qx, x) / 2;
}

export function writeGradient(objective: Objective, x: Float64Array, out: Float64Array): void {
  if (objective.kind === "nonlinear") {
    objective.gradient(x, out);
    return;
  }
  const { c, Q } = objective;
  for (let i = 0; i < out.length; i++) out[i] = c[i];
  if (Q) addTransposedProduct(Q, 1, x, out);
}

/** Room for a nonlinear objective's Hessian: every entry is stored, so `values` is the matrix row by row. */
export function fullMatrix(n: number): SparseMatrix {
  const columnStart = integers(n + 1);
  const rowIndex = integers(n * n);
  for (let j = 0; j <= n; j++) columnStart[j] = j * n;
  for (let k = 0; k < n * n; k++) rowIndex[k] = k % n;
  return { rows: n, columns: n, columnStart, rowIndex, values: doubles(n * n) };
}

export function gradientAt({ objective }: Problem, x: ArrayLike<number>): number[] {
  const gradient = doubles(x.length);
  writeGradient(objective, Float64Array.from(x), gradient);
  return toList(gradient);
}

export function hessianAt({ objective }: Problem, x: ArrayLike<number>): number[][] {
  if (objective.kind === "quadratic" && objective.Q) return toRows(objective.Q);
  const hessian = fullMatrix(x.length);
  if (objective.kind === "nonlinear") objective.hessian(Float64Array.from(x), hessian.values);
  return toRows(hessian);
}

/** True only where f is known to be convex. */
export function isConvex({ objective }: Problem): boolean {
  if (objective.kind === "nonlinear") return objective.convex;
  return !objective.Q || isSemidefinite(objective.Q);
}
