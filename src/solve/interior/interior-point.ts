import { doubles } from "../../linalg/pool.ts";
import { norm } from "../../linalg/vector.ts";
import { enterDomain } from "../../problem/start.ts";
import type { Attempt } from "../auto/attempt.ts";
import { type Polishing, polish } from "../auto/polish.ts";
import type { Status } from "../result.ts";
import { DIVERGED_FROM } from "../tolerances.ts";
import type { Workspace } from "../workspace.ts";
import { CERTAIN, CONVINCING, infeasibilityDefect, rayDefect, tellingDefect } from "./certificates.ts";
import { DENSE_HANDOVER, SPARSE_HANDOVER } from "./handover.ts";
import { PathFollower } from "./path-follower.ts";
import { Progress } from "./progress.ts";

/** How far inside its cone a given start is moved, relative to its size. */
const START_MARGIN = 0.1;

/** κ falls with the gap where there is a solution; beyond this it is worth looking for a certificate. */
const KAPPA_GROWN = 10;

/** Mehrotra's iterates stray along the cone, where ‖M‖ is about √ν. A residual this many times ν calls for centring. */
const STRAYED = 100;
/** On the central path ‖M‖ is a modest multiple of ν, so the gap is closed to this share of the tolerance. */
const CLOSED = 1 / 30;

/** The interior-point method, alone or finished by Newton steps. */
export class InteriorPoint {
  readonly path: PathFollower;
  private readonly saved: Float64Array;
  private readonly best: Float64Array;
  private readonly spare: Float64Array;

  constructor(private readonly work: Workspace) {
    this.path = new PathFollower(work);
    this.saved = doubles(work.z.all.length);
    this.best = doubles(work.z.all.length);
    this.spare = doubles(work.z.all.length);
  }

  /**
   * Sets x and λ on the axes, as high as a block with entries of size 1 needs, or moves the z that is there into the
   * interior; and x into f's domain.
   */
  start(fromGiven: boolean): void {
    const { z, cone, problem } = this.work;
    if (!fromGiven) z.all.fill(0);
    z.lambda.fill(0, cone.conic);
    for (let k = 0; k < cone.count; k++) {
      const o = cone.start[k];
      if (!fromGiven) z.x[o] = z.lambda[o] = Math.sqrt(cone.start[k + 1] - o);
      else {
        for (const v of [z.x, z.lambda]) {
          const radius = norm(v, o + 1, cone.start[k + 1]);
          v[o] = Math.max(v[o], radius + START_MARGIN * Math.max(radius, 1));
        }
      }
    }
    this.path.embedding.kappa = 0;
    if (problem.objective.kind === "nonlinear") enterDomain(problem.objective, problem.cones, z.x);
    else this.path.embedding.kappa = this.path.meanGap() || 1;
    this.work.evaluate(z);
  }

  /** `unbounded` means only that z's x is a ray: whether there is a feasible point is for the caller to find out. */
  run(attempt: Attempt, withNewton: boolean): Status {
    const { work, path, best } = this;
    const { trace } = attempt;
    const progress = new Progress(path.embedding.kappa > 0);
    const handover = work.system.exact ? DENSE_HANDOVER : SPARSE_HANDOVER;
    let polishAt = handover.firstGap;
    let stop: Status | null = null;
    while (!stop) {
      attempt.record("interior");
      if (!Number.isFinite(work.residual)) return "not-finite";
      const nu = path.meanGap();
      if (progress.note(trace.iterations, attempt, nu)) {
        best.set(work.z.all);
        trace.publish();
      }
      if (withNewton && (nu <= polishAt || attempt.solved)) {
        this.tryNewton(attempt, handover.early);
        polishAt = nu / handover.interval;
      }
      const verdict = attempt.solved ? "solved" : this.certify(CERTAIN);
      if (verdict) return verdict;

      const strayed = !withNewton && this.hasStrayed(attempt, nu);
      if (trace.exhausted) stop = "iteration-limit";
      else if (attempt.reach > DIVERGED_FROM * DIVERGED_FROM) stop = "diverged";
      else if (progress.stalled || !(strayed ? path.centre(nu) : path.advance(nu))) stop = "stalled";
    }
    attempt.returnTo(best, progress.kept);
    const closesGap = !withNewton && attempt.closesGap;
    if (withNewton) polish(attempt, this.spare, handover.last);
    if (attempt.solved) return "solved";
    return closesGap || attempt.approximate ? "approximate" : (this.certify(CONVINCING) ?? stop);
  }

  /** Whether Newton steps finish from here. If not, they leave no trace. */
  tryNewton(attempt: Attempt, polishing: Polishing): boolean {
    const { work, saved } = this;
    const index = attempt.trace.iterations;
    saved.set(work.z.all);
    polish(attempt, this.spare, polishing);
    if (attempt.solved) return true;
    if (attempt.trace.iterations > index) attempt.returnTo(saved, index);
    return false;
  }

  /** Whether the gap is small enough, in the terms that the error is judged in, and only centring is left to do. */
  private hasStrayed({ error, tolerance }: Attempt, nu: number): boolean {
    const { residual } = this.work;
    const gap = (this.path.embedding.kappa + nu) * (error / residual);
    return gap < CLOSED * tolerance && residual > STRAYED * nu;
  }

  private certify(accepted: number): Status | null {
    const { problem, cone, z } = this.work;
    if (!(this.path.embedding.kappa > KAPPA_GROWN)) return null;
    const tolerance = Math.min(accepted, tellingDefect(problem));
    if (infeasibilityDefect(problem, cone, z.mu) <= tolerance) return "infeasible";
    return rayDefect(problem, z.x, z.x) <= tolerance ? "unbounded" : null;
  }
}
