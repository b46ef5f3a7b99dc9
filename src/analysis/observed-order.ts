/** Residuals this far below the run's first one are rounding, and say nothing about the order. */
const ROUNDING_LEVEL = 1e-14;

/** A step that keeps more of the residual than this makes the quotient of logarithms meaningless. */
const REAL_DECREASE = 0.95;

/** Slow steps vary too much to be compared singly, so they are taken together until they gain this much. */
const TELLING_GAIN = 100;

/**
 * The q in ‖M⁺‖ ≈ C‖M‖^q, from the last residuals above rounding: 1 is linear convergence, 2 quadratic.
 * Null where the run is too short, or does not end by falling.
 */
export function observedOrder(residuals: readonly number[]): number | null {
  const floor = ROUNDING_LEVEL * residuals[0];
  const end = residuals.findLastIndex((residual) => !(residual <= floor));
  if (end < 2) return null;
  let stride = 1;
  while (2 * (stride + 1) <= end && residuals[end - stride] < TELLING_GAIN * residuals[end]) stride++;
  const [a, b, c] = [end - 2 * stride, end - stride, end].map((k) => residuals[k]);
  if (!(b < REAL_DECREASE * a && c < REAL_DECREASE * b && Number.isFinite(a))) return null;
  const order = (Math.log(c / b) / Math.log(b / a)) ** (1 / stride);
  if (stride > 1 || end + 1 === residuals.length) return order;
  // The step into rounding gained at least what it shows, which bounds the order over two steps from below.
  const next = Math.max(residuals[end + 1], Number.EPSILON * residuals[0]);
  return Math.max(order, Math.sqrt(Math.log(next / c) / Math.log(b / a)));
}
