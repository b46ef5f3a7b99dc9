import { norm, toList } from "../linalg/vector.ts";
import type { Triple } from "../problem/triple.ts";
import type { Iterate, SolveOptions, Step } from "./result.ts";

/** How much of each iterate is kept. */
export type Detail = "nothing" | "norms" | "vectors";

/** Counts a run's steps against its limit, and keeps its iterates. */
export class Trace {
  readonly iterates: Iterate[] = [];
  /** The index of the last iterate; the start's is 0. */
  iterations = -1;

  constructor(
    readonly limit: number,
    private readonly detail: Detail,
    private readonly onIterate: SolveOptions["onIterate"],
  ) {}

  get exhausted(): boolean {
    return this.iterations >= this.limit;
  }

  add(step: Step, z: Triple, M: Triple, residual: number): void {
    this.iterations++;
    if (this.detail === "nothing") return;
    const stationarity = norm(M.x);
    const feasibility = norm(M.mu);
    const complementarity = norm(M.lambda);
    const iterate: Iterate =
      this.detail === "norms"
        ? { residual, step, stationarity, feasibility, complementarity }
        : {
            residual,
            step,
            stationarity,
            feasibility,
            complementarity,
            x: toList(z.x),
            mu: toList(z.mu),
            lambda: toList(z.lambda),
          };
    this.iterates.push(iterate);
    this.onIterate?.(iterate, this.iterations);
  }
}
