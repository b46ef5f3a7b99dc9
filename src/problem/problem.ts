import type { SparseMatrix } from "../linalg/sparse-matrix.ts";

/** f(x) = constant + cᵀx + ½xᵀQx. `Q` is symmetric with both triangles stored, and null for a linear objective. */
export interface QuadraticObjective {
  readonly kind: "quadratic";
  readonly constant: number;
  readonly c: Float64Array;
  readonly Q: SparseMatrix | null;
}

/** Any other twice differentiable f. Outside its domain the value and the gradient are not finite. */
export interface NonlinearObjective {
  readonly kind: "nonlinear";
  /** True only where the rules of composition prove f convex on its domain. */
  readonly convex: boolean;
  /** f in the model language, in x1…xn. */
  readonly text: string;
  value(x: Float64Array): number;
  /** Overwrites the first n entries of `out`. */
  gradient(x: Float64Array, out: Float64Array): void;
  /** Overwrites the first n² entries of `out`, row by row. */
  hessian(x: Float64Array, out: Float64Array): void;
}

export type Objective = QuadraticObjective | NonlinearObjective;

/** z = (x, μ, λ). */
export interface Point {
  readonly x: ArrayLike<number>;
  readonly mu: ArrayLike<number>;
  readonly lambda: ArrayLike<number>;
}

/** A variable as its author named it: the sum of `weights[k] · x[indices[k]]`. */
export interface NamedVariable {
  readonly name: string;
  readonly indices: readonly number[];
  readonly weights: readonly number[];
}

/** The standard form of Section 3: min f(x) subject to Ax = b, x ∈ K₁ × … × K_r × ℝ^free. */
export interface Problem {
  /** The dimension of each cone; 1 is a half-line. */
  readonly cones: readonly number[];
  /** How many unconstrained variables follow the cones. */
  readonly free: number;
  /** Always minimised: for a maximisation it is the negative of the author's objective. */
  readonly objective: Objective;
  readonly sense: "minimize" | "maximize";
  readonly A: SparseMatrix;
  readonly b: Float64Array;
  /** What is left out gets the solver's default. */
  readonly start: Partial<Point>;
  readonly variables: readonly NamedVariable[];
}

/** A written variable at a point of the standard form. */
export function variableValue({ indices, weights }: NamedVariable, x: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += weights[k] * x[indices[k]];
  return sum;
}
