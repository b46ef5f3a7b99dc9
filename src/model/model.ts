import type { Problem } from "../problem/problem.ts";

/** Values for a model's parameters by name; a slider's is a list of one number. */
export type Values = Readonly<Record<string, readonly number[]>>;

/** A number with a range. */
export interface Slider {
  readonly name: string;
  readonly latex: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

/** A named point of two or three numbers. */
export interface DataPoint {
  readonly name: string;
  readonly latex: string;
  readonly value: readonly number[];
  /** For each coordinate, the variable that it is subtracted from, as an index into `Model.variables`. */
  readonly among: readonly number[] | null;
}

/** G v + h ∈ K (one row: G v + h ≥ 0) or G v + h = 0, over the written variables v. */
export interface WrittenConstraint {
  readonly kind: "cone" | "equation";
  readonly G: readonly (readonly number[])[];
  readonly h: readonly number[];
  /** The cone of the standard form that it became; null for an equation. */
  readonly block: number | null;
}

/** The problem in its author's variables, without slacks or epigraph variables, for drawing. */
export interface Written {
  /** The author's objective, norms included, not negated for a maximisation. */
  objective(v: ArrayLike<number>): number;
  /** Those that can be stated in the written variables alone. */
  readonly constraints: readonly WrittenConstraint[];
}

/** Where a cone of the standard form came from. */
export interface BlockOrigin {
  /** The constraint or the objective's term, typeset. */
  readonly latex: string;
  readonly line: number;
}

export interface Model {
  readonly title: string;
  readonly description: string;
  /** Equal for two texts that differ only in the values of sliders, points and starts. */
  readonly structure: string;
  readonly sliders: readonly Slider[];
  readonly points: readonly DataPoint[];
  /** The written variables, in the order of `problem.variables`. */
  readonly variables: readonly { readonly name: string; readonly latex: string }[];
  /** LaTeX for each component of the standard form's x: a written variable, a slack or an epigraph variable. */
  readonly components: readonly string[];
  readonly blocks: readonly BlockOrigin[];
  /** How the text was read. It depends on the structure alone. */
  readonly latex: { readonly objective: string; readonly constraints: readonly string[] };
  readonly problem: Problem;
  /** The problem at other values of the sliders and points, without parsing again. */
  instantiate(values: Values): Problem;
  written(): Written;
}
