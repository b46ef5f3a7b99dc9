import { naturalResidual } from "../cone/natural-residual.ts";
import { BlockPair, ProductCone } from "../cone/product.ts";
import type { Tie } from "../cone/subdifferential.ts";
import { doubles } from "../linalg/pool.ts";
import type { SparseMatrix } from "../linalg/sparse-matrix.ts";
import { norm } from "../linalg/vector.ts";
import { fullMatrix, isConvex } from "../problem/objective.ts";
import type { Problem } from "../problem/problem.ts";
import { writeSmoothRows } from "../problem/residual.ts";
import { isLarge } from "../problem/shape.ts";
import { Triple } from "../problem/triple.ts";
import { BlockSystem } from "./system/block-system.ts";
import { DenseSystem } from "./system/dense.ts";
import type { Factoring } from "./system/reduced-system.ts";
import { SparseSystem } from "./system/sparse.ts";

export type BackEnd = "dense" | "sparse";

/** Only pivoting factors an indefinite matrix reliably, so a nonconvex problem stays dense up to this n + m. */
const LARGEST_DENSE_SYSTEM = 1500;

/** Refinement aims at rounding level; a defect that stays above the second share of ‖M‖ shows a singular W. */
const REFINED = 1e-10;
const UNSOLVED = 1e-3;

function backEndFor(problem: Problem): BackEnd {
  if (!isLarge(problem)) return "dense";
  return problem.A.rows + problem.A.columns <= LARGEST_DENSE_SYSTEM && !isConvex(problem) ? "dense" : "sparse";
}

/** The vectors and the linear system that every method works in. It serves all problems of one structure. */
export class Workspace {
  readonly cone: ProductCone;
  readonly pair: BlockPair;
  readonly system: BlockSystem;
  /** The current iterate. */
  readonly z: Triple;
  readonly trial: Triple;
  /** M at the point last evaluated. */
  readonly M: Triple;
  /** ∇f there. */
  readonly gradient: Float64Array;
  /** ‖M‖ there. */
  residual = 0;
  /** W⁻¹M: a Newton step subtracts it. */
  readonly step: Triple;
  tie: Tie = "largest";
  private curvature: SparseMatrix | null = null;

  constructor(
    public problem: Problem,
    backEnd: BackEnd = backEndFor(problem),
  ) {
    const { rows: m, columns: n } = problem.A;
    this.cone = new ProductCone(problem.cones, problem.free);
    this.pair = new BlockPair(this.cone);
    const Q = problem.objective.kind === "quadratic" ? problem.objective.Q : null;
    const reduced = backEnd === "dense" ? new DenseSystem(n, m) : new SparseSystem(problem.A, Q, this.pair);
    this.system = new BlockSystem(reduced, this.cone, problem.A);
    this.gradient = doubles(n);
    this.z = new Triple(n, m);
    this.trial = new Triple(n, m);
    this.M = new Triple(n, m);
    this.step = new Triple(n, m);
  }

  /** Sets M and V to those of the point, smoothed by τ, and returns ‖M‖. */
  evaluate(point: Triple, tau = 0): number {
    writeSmoothRows(this.problem, point, this.gradient, this.M);
    return this.smooth(point, tau);
  }

  /** As `evaluate`, where M already holds the point's first two rows. */
  smooth(point: Triple, tau: number): number {
    naturalResidual(point.x, point.lambda, tau, this.tie, this.M.lambda, this.pair);
    this.residual = norm(this.M.all);
    return this.residual;
  }

  /** The norm of the first two rows of M as last evaluated. */
  smoothRows(): number {
    return norm(this.M.all, 0, this.cone.n + this.problem.A.rows);
  }

  /** ∇²f(x), valid until the next call; null for a linear objective. */
  hessian(x: Float64Array): SparseMatrix | null {
    const { objective } = this.problem;
    if (objective.kind === "quadratic") return objective.Q;
    this.curvature ??= fullMatrix(x.length);
    objective.hessian(x, this.curvature.values);
    this.system.forgetData();
    return this.curvature;
  }

  /** Sets `step` from M and V as last evaluated, at z. False if 1/cond(W) seems to be at most `singularBelow`. */
  findStep(factoring: Factoring, singularBelow: number): boolean {
    if (!(this.system.factor(this.problem.A, this.hessian(this.z.x), this.pair, factoring) > singularBelow))
      return false;
    this.system.solve(this.M, this.step);
    if (this.system.exact) return true;
    const defect = this.system.refine(this.M, this.step, REFINED * this.residual);
    return singularBelow === 0 || defect <= UNSOLVED * this.residual;
  }
}
