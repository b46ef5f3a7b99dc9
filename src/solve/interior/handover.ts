import type { Polishing } from "../auto/polish.ts";

/** When and how the interior-point method lets Newton steps try to finish. */
interface Handover {
  /** The mean gap at the first try. */
  readonly firstGap: number;
  /** After a try that fails, the gap must fall by this factor before the next. */
  readonly interval: number;
  readonly early: Polishing;
  /** For where the path can go no further. */
  readonly last: Polishing;
}

/** A Newton step costs half an interior one, and a try that comes too soon mostly shows it in its first step. */
export const DENSE_HANDOVER: Handover = {
  firstGap: 0.2,
  interval: 10,
  early: { patience: 1, mostGrowth: 30 },
  last: { patience: 2 },
};

/**
 * A large problem has more blocks to get right, and waits longer. If its path ends unsolved, the solution is seldom
 * unique. The sparse back end cannot see that W is singular, so those steps are damped: they stay near the solutions,
 * and may raise ‖M‖ a few times while the blocks' cases settle.
 */
export const SPARSE_HANDOVER: Handover = {
  firstGap: 1e-9,
  interval: 30,
  early: { patience: 0 },
  last: { patience: 4, damping: 1e-5 },
};
