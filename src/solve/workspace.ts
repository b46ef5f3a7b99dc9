import { naturalResidual } from "../cone/natural-residual.ts";
import { BlockPair, ProductCone } from "../cone/product.ts";
import type { Tie } from "../cone/subdifferential.ts";
import type { SparseMatrix } from "../linalg/sparse-matrix.ts";
import { norm } from "../linalg/vector.ts";
import { fullMatrix } from "../problem/objective.ts";
import type { Problem } from "../problem/problem.ts";
import { writeSmoothRows } from "../problem/residual.ts";
import { Triple } from "../problem/triple.ts";
import { BlockSystem } from "./system/block-system.ts";
import { DenseSystem } from "./system/dense.ts";
import type { Factoring } from "./system/reduced-system.ts";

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
  /** W⁻¹M: a Newton step subtracts it. */
  readonly step: Triple;
  tie: Tie = "largest";
  private curvature: SparseMatrix | null = null;

  constructor(public problem: Problem) {
    const { rows: m, columns: n } = problem.A;
    this.cone = new ProductCone(problem.cones, problem.free);
    this.pair = new BlockPair(this.cone);
    this.system = new BlockSystem(new DenseSystem(n, m), this.pair, problem.A);
    this.z = new Triple(n, m);
    this.trial = new Triple(n, m);
    this.M = new Triple(n, m);
    this.step = new Triple(n, m);
  }

  /** Sets M and V to those of the point, smoothed by τ, and returns ‖M‖. */
  evaluate(point: Triple, tau = 0): number {
    writeSmoothRows(this.problem, point, this.M);
    return this.smooth(point, tau);
  }

  /** As `evaluate`, where M already holds the point's first two rows. */
  smooth(point: Triple, tau: number): number {
    naturalResidual(point.x, point.lambda, tau, this.tie, this.M.lambda, this.pair);
    return norm(this.M.all);
  }

  /** ∇²f(x), valid until the next call; null for a linear objective. */
  hessian(x: Float64Array): SparseMatrix | null {
    const { objective } = this.problem;
    if (objective.kind === "quadratic") return objective.Q;
    this.curvature ??= fullMatrix(x.length);
    objective.hessian(x, this.curvature.values);
    return this.curvature;
  }

  /** Sets `step` from M and V as last evaluated, at z. False if 1/cond(W) seems to be at most `singularBelow`. */
  findStep(factoring: Factoring, singularBelow: number): boolean {
    if (!(this.system.factor(this.problem.A, this.hessian(this.z.x), factoring) > singularBelow)) return false;
    this.system.solve(this.M, this.step);
    return true;
  }
}
