import { doubles } from "../../linalg/pool.ts";
import { addScaled, dot } from "../../linalg/vector.ts";
import type { QuadraticObjective } from "../../problem/problem.ts";
import { Triple } from "../../problem/triple.ts";
import type { Workspace } from "../workspace.ts";

/**
 * The two scalars that the homogeneous model adds to a linear or quadratic problem:
 * τ∇f(x/τ) − Aᵀμ − λ = 0, Ax = τb, κ = bᵀμ − xᵀ∇f(x/τ) and τκ = ν.
 * The point is divided by τ after each step, so τ = 1, and where there is no solution z and κ grow.
 */
export class Embedding {
  /** 0 while the model is not in use. */
  kappa = 0;
  dTau = 0;
  dKappa = 0;
  /** (−c, b, 0), which a unit step in τ adds to the right-hand side, and the step in z that goes with it. */
  private readonly column: Triple;
  private readonly perTau: Triple;
  /** The derivative of xᵀ∇f − bᵀμ in x and μ. */
  private readonly row: Float64Array;
  /** κ + xᵀ∇f − bᵀμ. */
  private residual = 0;
  private pivot = 0;

  constructor(private readonly work: Workspace) {
    const { rows: m, columns: n } = work.problem.A;
    this.column = new Triple(n, m);
    this.perTau = new Triple(n, m);
    this.row = doubles(n + m);
  }

  /** Borders the system that has just been factored. */
  border({ c }: QuadraticObjective): void {
    const { work, row } = this;
    const { gradient, problem } = work;
    const { b } = problem;
    const z = work.z.all;
    const column = this.column.all;
    const n = c.length;
    let linear = 0;
    let curved = 0;
    for (let j = 0; j < n; j++) {
      const Qx = gradient[j] - c[j];
      column[j] = -c[j];
      row[j] = gradient[j] + Qx;
      linear += z[j] * c[j];
      curved += z[j] * Qx;
    }
    for (let i = 0; i < b.length; i++) {
      column[n + i] = b[i];
      row[n + i] = -b[i];
      linear -= z[n + i] * b[i];
    }
    work.system.solveReduced(this.column, this.perTau);
    this.residual = this.kappa + linear + curved;
    this.pivot = this.kappa + curved - dot(row, this.perTau.all);
  }

  /** Adds to Δx and Δμ the step in τ that removes this share of κ's residual, and `excess` from τκ. */
  complete(step: Triple, share: number, excess: number): void {
    const { row } = this;
    const out = step.all;
    const perTau = this.perTau.all;
    const dTau = (excess - share * this.residual + dot(row, out)) / this.pivot;
    for (let i = 0; i < row.length; i++) out[i] += dTau * perTau[i];
    this.dTau = dTau;
    this.dKappa = excess - this.kappa * dTau;
  }

  /** Makes `rhs` the right-hand side that the completed step solves. */
  shift(rhs: Triple): void {
    addScaled(rhs.all, this.dTau, this.column.all, rhs.all);
  }

  /** A step's reach, once τ and κ must stay positive too. */
  limit(reach: number): number {
    return this.kappa > 0 ? 1 / Math.max(1 / reach, this.dTau, this.dKappa / this.kappa) : reach;
  }

  /** Subtracts this multiple of the step from z, τ and κ. */
  move(step: Triple, length: number): void {
    const z = this.work.z.all;
    const { all } = step;
    const inverseTau = 1 / (1 - length * this.dTau);
    for (let i = 0; i < z.length; i++) z[i] = (z[i] - length * all[i]) * inverseTau;
    this.kappa = (this.kappa - length * this.dKappa) * inverseTau;
  }
}
