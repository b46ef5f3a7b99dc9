/** Values this far below the first have lost their digits to rounding. */
const NOISE = 1e-11;
/** The slope is taken over this many of the last steps in ν. */
const SPAN = 3;
/** An exponent this near 0 belongs to values that level off. */
export const LEVEL = 0.05;

/** The p in value ≈ C·νᵖ at the end of the central path; null with too few points to tell, or where rounding makes them rise. */
export function exponentInNu(points: readonly { nu: number; value: number }[]): number | null {
  const sound = points.filter(({ value }) => value > NOISE * points[0].value);
  if (sound.length <= SPAN) return null;
  const last = sound.slice(-1 - SPAN);
  const slope = (i: number, j: number) => Math.log(last[j].value / last[i].value) / Math.log(last[j].nu / last[i].nu);
  return last.every((_, i) => i === 0 || slope(i - 1, i) > -LEVEL) ? slope(0, SPAN) : null;
}
