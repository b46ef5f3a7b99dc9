import { norm, normFrom } from "../../linalg/vector.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Step } from "../result.ts";
import { APPROXIMATE_TOLERANCE, dataSize } from "../tolerances.ts";
import type { Trace } from "../trace.ts";
import type { Workspace } from "../workspace.ts";
import { heedsSmallCosts } from "./small-costs.ts";
import { type Factors, Units } from "./units.ts";

/** A point far larger than the data cannot be stored to the data's accuracy, so this share of its size counts too. */
const SHARE_OF_POINT = 1e-2;

/** But no further than this many times the data: beside a huge point, wrong data would pass for rounding. */
const MOST_ALLOWANCE = 100;

/** The objective may be uncertain by this many times the tolerance. */
const GAP_ALLOWANCE = 1e3;

/**
 * One attempt at a problem, in equilibrated units. It records iterates in the author's units, and judges them:
 * a small ‖M‖ alone can mislead, where some data are tiny beside others or where z is huge.
 */
export class Attempt {
  /** Of the point last recorded: ‖M‖ in the author's units, and the worst of its relative errors. */
  residual = Infinity;
  error = Infinity;
  /** ‖z‖ in equilibrated units. */
  reach = 0;
  /** Whether all that keeps z from being a solution is a cost too small to show in ‖M‖. */
  heedless = false;
  private gap = Infinity;
  private readonly units: Units | null;
  private readonly size: number;
  private readonly scaledSize: number;

  /** Puts the workspace, and its z, into the new units. */
  constructor(
    readonly work: Workspace,
    private readonly problem: Problem,
    factors: Factors | null,
    readonly trace: Trace,
    readonly tolerance: number,
  ) {
    this.units = factors && new Units(problem, work.cone, factors);
    work.problem = this.units?.scaled ?? problem;
    this.units?.toScaled(work.z);
    this.size = dataSize(problem);
    this.scaledSize = this.units ? dataSize(work.problem) : this.size;
  }

  get solved(): boolean {
    return this.error <= this.tolerance;
  }

  get approximate(): boolean {
    return this.error <= APPROXIMATE_TOLERANCE && heedsSmallCosts(this.problem, this.work, APPROXIMATE_TOLERANCE);
  }

  /**
   * The usual test of interior-point solvers, for a point inside the cones: the first two rows of M and the gap.
   * Without strict complementarity ‖M‖ is about the root of the gap, so rounding keeps it near 1e-8.
   * Only Newton steps get past that, so a run that may take them is not judged by this test.
   */
  get closesGap(): boolean {
    const rows = this.work.smoothRows() + Number.EPSILON * this.reach;
    return Math.max(rows / this.scaledSize, this.gap) <= APPROXIMATE_TOLERANCE;
  }

  /** Solved, and to the tolerance in absolute terms too, which is worth another step where it can be had. */
  get finished(): boolean {
    return this.solved && this.residual <= this.tolerance;
  }

  /** Judges the workspace's z, whose M must be evaluated. */
  judge(): void {
    const { work, units } = this;
    const { z, M, gradient } = work;
    const { x, mu, lambda } = z;
    const { x: first, mu: second } = M;
    let squares = 0;
    let primal = 0;
    let dual = 0;
    let slack = 0;
    let slope = 0;
    for (let j = 0; j < x.length; j++) {
      const xj = x[j];
      const lambdaJ = lambda[j];
      squares += xj * xj + lambdaJ * lambdaJ;
      primal += xj * first[j];
      slack += xj * lambdaJ;
      slope += xj * gradient[j];
    }
    for (let i = 0; i < mu.length; i++) {
      squares += mu[i] * mu[i];
      dual += mu[i] * second[i];
    }
    const reach = normFrom(squares, z.all);
    this.reach = reach;
    const allowance = Math.min(SHARE_OF_POINT * reach, MOST_ALLOWANCE * this.scaledSize);
    const scaled = Math.max(work.residual, (Number.EPSILON / 10) * reach) / Math.max(this.scaledSize, allowance);
    this.residual = units ? units.restore(z, M) : work.residual;
    const given = units ? this.residual / Math.max(this.size, SHARE_OF_POINT * norm(units.z.all)) : scaled;
    const gap = Math.abs(primal) + Math.abs(dual) + Math.abs(slack);
    this.gap = gap / Math.max(this.scaledSize, Math.abs(slope));
    this.error = Math.max(scaled, given, this.gap / GAP_ALLOWANCE);
    this.heedless = this.solved && !heedsSmallCosts(this.problem, work, this.tolerance);
    if (this.heedless) this.error = 2 * this.tolerance;
  }

  /** Judges z and proposes it to the trace. */
  record(step: Step): void {
    this.judge();
    const { z, M } = this.units ?? this.work;
    this.trace.propose(this.trace.iterations < 0 ? "start" : step, z, M, this.residual);
  }

  /** Goes back to the iterate of this index, and withdraws those after it. */
  returnTo(point: Float64Array, index: number): void {
    this.trace.rewind(index);
    this.work.z.all.set(point);
    this.work.evaluate(this.work.z);
    this.judge();
  }

  /** Puts the workspace, and its z, back into the author's units. */
  close(): void {
    const { work, units } = this;
    work.problem = this.problem;
    if (!units) return;
    units.restore(work.z, work.M);
    work.z.all.set(units.z.all);
  }
}
