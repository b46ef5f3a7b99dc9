/** Residuals this far below the run's first one are rounding, and say nothing about the order. */
const ROUNDING_LEVEL = 1e-14;

/** A step that keeps more of the residual than this makes the quotient of logarithms meaningless. */
const REAL_DECREASE = 0.95;

/**
 * The q in ‖M⁺‖ ≈ C‖M‖^q, from the last three residuals above rounding: 1 is linear convergence, 2 quadratic.
 * Null where the run is too short, or does not end by falling.
 */
export function observedOrder(residuals: readonly number[]): number | null {
  const floor = ROUNDING_LEVEL * residuals[0];
  const end = residuals.findLastIndex((residual) => !(residual <= floor));
  if (end < 2) return null;
  const [a, b, c] = residuals.slice(end - 2, end + 1);
  if (!(b < REAL_DECREASE * a && c < REAL_DECREASE * b && Number.isFinite(a))) return null;
  return Math.log(c / b) / Math.log(b / a);
}
