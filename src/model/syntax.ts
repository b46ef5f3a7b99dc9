import type { Span } from "./tokens.ts";

/** An operand with the sign before it. Juxtaposition is "", and so is the sign of a first operand that has none. */
export interface Signed {
  readonly sign: string;
  readonly node: Node;
}

/** Sums and products are flat, so that a long one is not a deep one. */
export type Node = Shape & {
  readonly at: Span;
  /** Set where only the dimensions decide what was meant, as in norm(v, 1) and x(1), so that the echo shows it. */
  reading?: Node;
};

export type Shape =
  | { readonly kind: "number"; readonly text: string }
  /** `applied`: a round bracket follows directly, as it would a function. */
  | { readonly kind: "name"; readonly name: string; readonly applied?: boolean }
  | { readonly kind: "sum" | "product"; readonly items: readonly Signed[] }
  | { readonly kind: "power"; readonly base: Node; readonly exponent: Node }
  | { readonly kind: "transpose"; readonly base: Node }
  /** `order` is the subscript of a norm that was written with bars. */
  | { readonly kind: "call"; readonly name: string; readonly items: readonly Node[]; readonly order?: string }
  /** x[1], A[1, 2] or x(1). */
  | { readonly kind: "index"; readonly name: string; readonly items: readonly Node[] }
  /** In round brackets the items are joined into one vector; in square ones, vectors are the rows of a matrix. */
  | { readonly kind: "list"; readonly square: boolean; readonly items: readonly Node[] };

export type Constraint = { readonly at: Span } & (
  | { readonly kind: "chain"; readonly items: readonly Signed[] }
  | { readonly kind: "cone"; readonly node: Node; readonly rotated: boolean; readonly size: Node | null }
);

export interface Definition {
  readonly name: string;
  readonly at: Span;
  readonly node: Node;
  readonly range: Node | null;
}

export type StartPart = "x" | "mu" | "lambda";

export interface Syntax {
  /** The leading comments. */
  readonly heading: string[];
  readonly declarations: { readonly name: string; readonly at: Span; readonly size: Node | null }[];
  readonly definitions: Definition[];
  readonly sense: "minimize" | "maximize";
  readonly objective: Node;
  readonly constraints: Constraint[];
  readonly starts: { readonly part: StartPart; readonly at: Span; readonly node: Node }[];
}
