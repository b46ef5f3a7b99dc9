import { NesterovTodd } from "../../cone/nesterov-todd.ts";
import { doubles } from "../../linalg/pool.ts";
import { addScaled, dot, norm, scale } from "../../linalg/vector.ts";
import { Triple } from "../../problem/triple.ts";
import type { Factoring } from "../system/reduced-system.ts";
import type { Workspace } from "../workspace.ts";

/** δ shrinks with the gap, so that it never limits the accuracy; at its largest it keeps certificates well defined. */
const REGULARISATION = { least: 1e-14, most: 1e-9, perGap: 1e-3 };
/** The matrix is quasi-definite, so that only a pivot near zero needs avoiding. */
const PIVOT_THRESHOLD = 1e-7;
/** For when δ has been rounded away beside large entries, and dependent rows have left a pivot of zero. */
const RESCUE: Factoring = { regularisation: 1e-6, pivotThreshold: 0.1, floor: 0 };
/** The share of the way to the boundary that a step takes. */
const TO_BOUNDARY = 0.99;
/** A step need only be accurate beside the residual that it removes. */
const STEP_ACCURACY = 1e-3;
/** Below this gap the matrix is so ill-conditioned that even a pivoted factorisation needs refinement. */
const LATE = 1e-6;
const SHORTEST_STEP = 1e-8;

/**
 * Primal-dual path following on the workspace's z, whose M must be evaluated before each step and is afterwards.
 * A step is subtracted, like Newton's.
 *
 * A linear or quadratic objective is embedded in the homogeneous model, with τ∇f(x/τ) − Aᵀμ − λ = 0, Ax = τb and
 * κ = bᵀμ − xᵀ∇f(x/τ). The point is divided by τ after each step, so τ = 1, and without a solution z and κ grow.
 * Any other objective follows the plain path, with a line search.
 */
export class PathFollower {
  /** 0 outside the homogeneous model. */
  kappa = 0;
  private readonly scaling: NesterovTodd;
  private readonly rhs: Triple;
  /** The step that goes with a unit step in τ. */
  private readonly perTau: Triple;
  /** The derivative of xᵀ∇f. */
  private readonly slope: Float64Array;
  private late = false;
  private pivot = 0;
  private dTau = 0;
  private dKappa = 0;

  constructor(private readonly work: Workspace) {
    const { rows: m, columns: n } = work.problem.A;
    this.scaling = new NesterovTodd(work.pair);
    this.rhs = new Triple(n, m);
    this.perTau = new Triple(n, m);
    this.slope = doubles(n);
  }

  /** ν: the mean of xᵀλ over the cones. */
  meanGap(): number {
    const { z, cone } = this.work;
    return (dot(z.x, z.lambda) + this.kappa) / (cone.count + +(this.kappa > 0) || 1);
  }

  /** One step of Mehrotra's predictor and corrector. False if there is none to take. */
  advance(): boolean {
    const { z, pair, M, step } = this.work;
    const nu = this.meanGap();
    if (!this.factor(nu)) return false;
    pair.apply(pair.a, z.x, this.rhs.lambda);
    this.findStep(1, this.kappa);
    const predicted = Math.min(1, this.withTau(this.scaling.predict(step.x)));
    const sigma = (1 - predicted) * (1 - predicted) * (1 - predicted);
    if (this.kappa > 0) return this.correct(sigma * nu, 1 - sigma, 1);
    // Curvature slows the residuals, and a gap that closed before them would leave the point stuck at the boundary.
    const target = Math.max(sigma * nu, Math.min(nu / 2, norm(M.x) / 100));
    return this.correct(target, 1, predicted * predicted) || this.centre(nu);
  }

  /** One Newton step towards x∘λ = νe. */
  centre(nu: number): boolean {
    this.work.evaluate(this.work.z);
    this.dTau = this.dKappa = 0;
    return this.factor(nu) && this.correct(nu, this.kappa > 0 ? 0 : 1, 0);
  }

  private factor(nu: number): boolean {
    const { work, rhs, perTau, slope } = this;
    const { z, system, pair, gradient } = work;
    const { A, b, objective } = work.problem;
    if (!this.scaling.update(z.x, z.lambda)) return false;
    this.late = nu < LATE;
    const H = work.hessian(z.x);
    const { least, most, perGap } = REGULARISATION;
    const regularisation = Math.min(Math.max(perGap * nu, least), most);
    system.factor(A, H, pair, { regularisation, pivotThreshold: PIVOT_THRESHOLD, floor: 0 });
    if (!system.factored) system.factor(A, H, pair, RESCUE);
    if (!system.factored) return false;
    if (this.kappa === 0 || objective.kind !== "quadratic") return true;
    const { c } = objective;
    scale(-1, c, rhs.x);
    scale(1, b, rhs.mu);
    rhs.lambda.fill(0);
    system.solveReduced(rhs, perTau);
    let curvature = 0;
    for (let j = 0; j < c.length; j++) {
      slope[j] = 2 * gradient[j] - c[j];
      curvature += z.x[j] * (gradient[j] - c[j]);
    }
    this.pivot = this.kappa + dot(b, perTau.mu) - dot(slope, perTau.x) + curvature;
    return true;
  }

  private correct(target: number, share: number, weight: number): boolean {
    const { z, step, system } = this.work;
    const { rhs } = this;
    this.scaling.residual(target, weight, rhs.lambda);
    this.findStep(share, this.kappa - target + weight * this.dTau * this.dKappa);
    system.recoverLambda(rhs, step);
    if (!system.exact || this.late)
      system.refine(rhs, step, STEP_ACCURACY * norm(this.work.M.all, 0, z.x.length + z.mu.length));
    const length = Math.min(1, TO_BOUNDARY * this.withTau(this.scaling.reach(z.x, step.x, z.lambda, step.lambda)));
    if (!(length > SHORTEST_STEP) || !Number.isFinite(norm(step.all))) return false;
    if (this.kappa === 0) return this.search(length, target);
    const inverseTau = 1 / (1 - length * this.dTau);
    const point = z.all;
    for (let i = 0; i < point.length; i++) point[i] = (point[i] - length * step.all[i]) * inverseTau;
    this.kappa = (this.kappa - length * this.dKappa) * inverseTau;
    this.work.evaluate(z);
    return true;
  }

  /** Δx and Δμ of the step that removes this share of the first two rows of M, all of `rhs`'s third, and `excess` from τκ. */
  private findStep(share: number, excess: number): void {
    const { work, rhs, perTau, kappa } = this;
    const { z, M, step, system, gradient } = work;
    const { objective, b } = work.problem;
    scale(share, M.x, rhs.x);
    scale(share, M.mu, rhs.mu);
    system.solveReduced(rhs, step);
    this.dTau = this.dKappa = 0;
    if (kappa > 0 && objective.kind === "quadratic") {
      const gap = kappa + dot(z.x, gradient) - dot(b, z.mu);
      const dTau = (excess - share * gap - dot(b, step.mu) + dot(this.slope, step.x)) / this.pivot;
      addScaled(step.all, dTau, perTau.all, step.all);
      addScaled(rhs.x, -dTau, objective.c, rhs.x);
      addScaled(rhs.mu, dTau, b, rhs.mu);
      this.dTau = dTau;
      this.dKappa = excess - kappa * dTau;
    }
  }

  /** The step's reach, once τ and κ must stay positive too. */
  private withTau(inCones: number): number {
    return this.kappa > 0 ? 1 / Math.max(1 / inCones, this.dTau, this.dKappa / this.kappa) : inCones;
  }

  /** Backtracks until the point is in f's domain and the residuals fall, or are small beside the target gap. */
  private search(longest: number, target: number): boolean {
    const { work } = this;
    const { z, M, trial, step } = work;
    const rows = z.x.length + z.mu.length;
    const before = norm(M.all, 0, rows);
    for (let length = longest; length > SHORTEST_STEP; length /= 2) {
      addScaled(z.all, -length, step.all, trial.all);
      work.evaluate(trial);
      if (norm(M.all, 0, rows) <= Math.max((1 - length / 100) * before, 10 * target)) {
        z.all.set(trial.all);
        return true;
      }
    }
    return false;
  }
}
