import type { Attempt } from "../auto/attempt.ts";

/** From this error on, a step that is no improvement is rounding's doing, and is withdrawn unless a better follows. */
const END_GAME = 1e-6;

/** Steps without progress before a run gives up. The homogeneous model gets longer: it may be finding a certificate. */
const PATIENCE = { endGame: 3, plain: 15, homogeneous: 50 };

/** Watches an interior-point run for the iterate to fall back on, and for the moment to give up. */
export class Progress {
  /** The index of the iterate to fall back on. */
  kept = 0;
  stalled = false;
  private keptError = Infinity;
  /** The error and the gap when either last halved, and that iterate's index. */
  private error = Infinity;
  private gap = Infinity;
  private halvedAt = 0;

  constructor(private readonly homogeneous: boolean) {}

  /** Whether this iterate is now the one to fall back on. */
  note(index: number, { error, heedless }: Attempt, gap: number): boolean {
    // A gap below rounding still counts while it decides the variables of the smallest costs.
    const floor = heedless ? Number.EPSILON ** 2 : Number.EPSILON;
    if (error < this.error / 2 || (gap < this.gap / 2 && gap > floor)) {
      this.error = Math.min(this.error, error);
      this.gap = Math.min(this.gap, gap);
      this.halvedAt = index;
    }
    const endGame = this.keptError <= END_GAME;
    const patience = endGame ? PATIENCE.endGame : this.homogeneous ? PATIENCE.homogeneous : PATIENCE.plain;
    this.stalled = index - this.halvedAt >= patience;
    if (endGame && error >= this.keptError) return false;
    this.kept = index;
    this.keptError = error;
    return true;
  }
}
