import { NesterovTodd } from "../../cone/nesterov-todd.ts";
import { addScaled, dot, norm, scale } from "../../linalg/vector.ts";
import type { Triple } from "../../problem/triple.ts";
import type { Factoring } from "../system/reduced-system.ts";
import type { Workspace } from "../workspace.ts";
import { Embedding } from "./embedding.ts";

/** δ shrinks with the gap, so that it never limits the accuracy; at its largest it keeps certificates well defined. */
const REGULARISATION = { least: 1e-14, most: 1e-9, perGap: 1e-3 };
/** The matrix is quasi-definite, so that only a pivot near zero needs avoiding. */
const PIVOT_THRESHOLD = 1e-7;
/** For when δ has been rounded away beside large entries, and dependent rows have left a pivot of zero. */
const RESCUE: Factoring = { regularisation: 1e-6, pivotThreshold: 0.1, floor: 0 };

/** λ may vanish altogether, and δ for Δx must not. */
const LEAST_BALANCE = 1e-4;

/** Below this gap the matrix is so ill-conditioned that even a pivoted factorisation needs refinement. */
const LATE = 1e-6;
/** A step need only be accurate beside the residual that it removes. */
const STEP_ACCURACY = 1e-3;

/** The share of the way to the boundary that a step takes. */
const TO_BOUNDARY = 0.99;
const SHORTEST_STEP = 1e-8;

/**
 * Curvature slows the residuals, and a gap that closed before them would leave the point stuck at the boundary.
 * So the target keeps to this share of the first row's norm, rising to it by at most the second factor in a step.
 */
const GAP_PER_RESIDUAL = 0.01;
const GAP_GROWTH = 10;
/** The line search asks for this share of the predicted decrease, unless the residuals are within so many gaps. */
const DECREASE = 0.01;
const TOLERATED = 10;

/**
 * Primal-dual path following on the workspace's z, whose M must be evaluated before each step and is afterwards.
 * A step is subtracted, like Newton's. Outside the homogeneous model it gets a line search.
 */
export class PathFollower {
  readonly embedding: Embedding;
  private readonly scaling: NesterovTodd;
  /** The line search needs a trial point only once the right-hand side is done with. */
  private readonly rhs: Triple;

  constructor(private readonly work: Workspace) {
    this.embedding = new Embedding(work);
    this.scaling = new NesterovTodd(work.pair);
    this.rhs = work.trial;
  }

  /** ν: the mean of xᵀλ over the cones. */
  meanGap(): number {
    const { z, cone } = this.work;
    const { kappa } = this.embedding;
    return (dot(z.x, z.lambda) + kappa) / (cone.count + (kappa > 0 ? 1 : 0) || 1);
  }

  /** One step of Mehrotra's predictor and corrector from the gap ν. False if there is none to take. */
  advance(nu: number): boolean {
    const { z, pair, M, step, system } = this.work;
    const { embedding, rhs } = this;
    if (!this.factor(nu)) return false;
    rhs.all.set(M.all);
    pair.apply(pair.a, z.x, rhs.lambda);
    system.solveReduced(rhs, step);
    if (embedding.kappa > 0) embedding.complete(step, 1, embedding.kappa);
    const predicted = Math.min(1, embedding.limit(this.scaling.predict(step.x)));
    const sigma = (1 - predicted) * (1 - predicted) * (1 - predicted);
    if (embedding.kappa > 0) return this.correct(nu, sigma * nu, 1 - sigma, 1);
    const target = Math.max(sigma * nu, Math.min(GAP_GROWTH * nu, GAP_PER_RESIDUAL * norm(M.x)));
    return this.correct(nu, target, 1, predicted * predicted) || this.centre(nu);
  }

  /** One Newton step towards x∘λ = νe. */
  centre(nu: number): boolean {
    this.work.evaluate(this.work.z);
    this.embedding.dTau = this.embedding.dKappa = 0;
    return this.factor(nu) && this.correct(nu, nu, this.embedding.kappa > 0 ? 0 : 1, 0);
  }

  private factor(nu: number): boolean {
    const { work, embedding } = this;
    const { z, system, pair } = work;
    const { A, objective } = work.problem;
    if (!this.scaling.update(z.x, z.lambda)) return false;
    const H = work.hessian(z.x);
    const { least, most, perGap } = REGULARISATION;
    const regularisation = Math.min(Math.max(perGap * nu, least), most);
    const balance = nu < LATE ? Math.min(Math.max(norm(z.lambda) / norm(z.x) || 1, LEAST_BALANCE), 1) : 1;
    system.factor(A, H, pair, { regularisation, pivotThreshold: PIVOT_THRESHOLD, floor: 0, balance });
    if (!system.factored) system.factor(A, H, pair, RESCUE);
    if (system.factored && embedding.kappa > 0 && objective.kind === "quadratic") embedding.border(objective, this.rhs);
    return system.factored;
  }

  /** Steps towards the target gap and this share of M's first two rows, with `weight` times the second-order term. */
  private correct(nu: number, target: number, share: number, weight: number): boolean {
    const { work, rhs, embedding, scaling } = this;
    const { z, M, step, system } = work;
    scale(share, M.all, rhs.all);
    scaling.residual(target, weight, rhs.lambda);
    system.solveReduced(rhs, step);
    if (embedding.kappa > 0) {
      embedding.complete(step, share, embedding.kappa - target + weight * embedding.dTau * embedding.dKappa);
      embedding.shift(rhs);
    }
    system.recoverLambda(rhs, step);
    if (!system.exact || nu < LATE) system.refine(rhs, step, STEP_ACCURACY * work.smoothRows());
    const length = Math.min(1, TO_BOUNDARY * embedding.limit(scaling.reach(z.x, step.x, z.lambda, step.lambda)));
    if (!(length > SHORTEST_STEP) || !Number.isFinite(norm(step.all))) return false;
    if (embedding.kappa === 0) return this.search(length, target);
    embedding.move(step, length);
    work.evaluate(z);
    return true;
  }

  /** Backtracks until the point is in f's domain and the residuals fall, or are small beside the target gap. */
  private search(longest: number, target: number): boolean {
    const { work } = this;
    const { z, trial, step } = work;
    const before = work.smoothRows();
    for (let length = longest; length > SHORTEST_STEP; length /= 2) {
      addScaled(z.all, -length, step.all, trial.all);
      work.evaluate(trial);
      if (work.smoothRows() <= Math.max((1 - DECREASE * length) * before, TOLERATED * target)) {
        z.all.set(trial.all);
        return true;
      }
    }
    return false;
  }
}
