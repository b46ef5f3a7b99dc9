import type { Point } from "../problem/problem.ts";

export const METHODS = ["auto", "newton", "safeguarded", "interior-point"] as const;
export type Method = (typeof METHODS)[number];

/** Every way to stop. */
export type Status =
  | "solved"
  | "approximate"
  | "infeasible"
  | "unbounded"
  | "singular"
  | "cycling"
  | "diverged"
  | "stalled"
  | "not-finite"
  | "iteration-limit";

/** How an iterate was reached. */
export type Step = "start" | "newton" | "smoothed" | "interior";

export interface Iterate {
  /** ‖M(z)‖. */
  readonly residual: number;
  readonly step: Step;
  /** ‖∇f − Aᵀμ − λ‖, ‖Ax − b‖ and ‖x − P_K(x − λ)‖: the three rows of (5). */
  readonly stationarity: number;
  readonly feasibility: number;
  readonly complementarity: number;
  /** Large problems leave the vectors out. */
  readonly x?: number[];
  readonly mu?: number[];
  readonly lambda?: number[];
}

/** A proof, checked before it is returned, that there is no solution. */
export type Certificate =
  /** bᵀμ = 1 and λ = −Aᵀμ ∈ K, so no x ∈ K has Ax = b. */
  | { readonly kind: "infeasible"; readonly mu: number[]; readonly lambda: number[] }
  /** `x` is feasible, `direction` ∈ K and A·direction = 0, and f falls without bound along it. */
  | { readonly kind: "unbounded"; readonly x: number[]; readonly direction: number[] };

export interface Result {
  readonly status: Status;
  /** The author's objective: a maximisation reports its maximum. */
  readonly objective: number;
  readonly residual: number;
  readonly variables: Record<string, number>;
  readonly x: number[];
  readonly mu: number[];
  readonly lambda: number[];
  readonly iterates: Iterate[];
  readonly certificate?: Certificate;
  /** For `cycling`: how many steps the cycle has. */
  readonly period?: number;
}

export interface SolveOptions {
  /** `auto` unless given. */
  readonly method?: Method;
  /** Of ‖M‖, relative to the size of the data. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  /** Overrides the problem's own start, part by part. */
  readonly start?: Partial<Point>;
  /** Which element of the B-subdifferential is V where P_K has a kink; `largest` unless given. */
  readonly tie?: "largest" | "smallest";
  /** Called as each iterate is reached. */
  readonly onIterate?: (iterate: Iterate, index: number) => void;
}

/** How a method stopped. */
export type Ending = Pick<Result, "status" | "certificate" | "period">;
