import { doubles } from "../../linalg/pool.ts";
import { dot } from "../../linalg/vector.ts";
import type { QuadraticObjective } from "../../problem/problem.ts";
import type { Triple } from "../../problem/triple.ts";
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
  /** (−c, b), which a unit step in τ adds to the right-hand side, and the Δx and Δμ that go with it. */
  private readonly column: Float64Array;
  private readonly perTau: Float64Array;
  /** The derivative of xᵀ∇f − bᵀμ in x and μ. */
  private readonly row: Float64Array;
  /** κ + xᵀ∇f − bᵀμ. */
  private residual = 0;
  private pivot = 0;

  constructor(private readonly work: Workspace) {
    const { rows: m, columns: n } = work.problem.A;
    this.column = doubles(n + m);
    this.perTau = doubles(n + m);
    this.row = doubles(n + m);
  }

  /** Borders the system that has just been factored. Spoils `rhs` and the workspace's step. */
  border({ c }: QuadraticObjective, rhs: Triple): void {
    const { work, row, column, perTau } = this;
    const { gradient, problem } = work;
    const { b } = problem;
    const z = work.z.all;
    const given = rhs.all;
    const n = c.length;
    let linear = 0;
    let curved = 0;
    for (let j = 0; j < n; j++) {
      const Qx = gradient[j] - c[j];
      given[j] = column[j] = -c[j];
      given[row.length + j] = 0;
      row[j] = gradient[j] + Qx;
      linear += z[j] * c[j];
      curved += z[j] * Qx;
    }
    for (let i = 0; i < b.length; i++) {
      given[n + i] = column[n + i] = b[i];
      row[n + i] = -b[i];
      linear -= z[n + i] * b[i];
    }
    work.system.solveReduced(rhs, work.step);
    const solution = work.step.all;
    let along = 0;
    for (let i = 0; i < row.length; i++) {
      perTau[i] = solution[i];
      along += row[i] * solution[i];
    }
    this.residual = this.kappa + linear + curved;
    this.pivot = this.kappa + curved - along;
  }

  /** Adds to Δx and Δμ the step in τ that removes this share of κ's residual, and `excess` from τκ. */
  complete(step: Triple, share: number, excess: number): void {
    const { row, perTau } = this;
    const out = step.all;
    const dTau = (excess - share * this.residual + dot(row, out)) / this.pivot;
    for (let i = 0; i < row.length; i++) out[i] += dTau * perTau[i];
    this.dTau = dTau;
    this.dKappa = excess - this.kappa * dTau;
  }

  /** Makes `rhs` the right-hand side that the completed step solves. */
  shift({ all }: Triple): void {
    const { column, dTau } = this;
    for (let i = 0; i < column.length; i++) all[i] += dTau * column[i];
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
