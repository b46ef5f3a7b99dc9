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
  private published = 0;

  constructor(
    readonly limit: number,
    private readonly detail: Detail,
    private readonly onIterate: SolveOptions["onIterate"],
  ) {}

  get exhausted(): boolean {
    return this.iterations >= this.limit;
  }

  add(step: Step, z: Triple, M: Triple, residual: number): void {
    this.propose(step, z, M, residual);
    this.publish();
  }

  /** Announces the iterates proposed so far, which makes them final. */
  publish(): void {
    for (; this.published < this.iterates.length; this.published++) {
      this.onIterate?.(this.iterates[this.published], this.published);
    }
  }

  /** Withdraws the proposals after the iterate of this index. */
  rewind(index: number): void {
    this.iterations = index;
    if (this.detail !== "nothing") this.iterates.length = index + 1;
  }

  /** Adds an iterate that may yet be withdrawn. */
  propose(step: Step, z: Triple, M: Triple, residual: number): void {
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
  }
}
