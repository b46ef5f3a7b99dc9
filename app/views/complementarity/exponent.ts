/** Values this far below the first have lost their digits to rounding. */
const NOISE = 1e-11;
/** The slope is taken over this many of the last steps in ν. */
const SPAN = 3;

/** The p in value ≈ C·νᵖ at the end of the central path; null with too few points to tell. */
export function exponentInNu(points: readonly { nu: number; value: number }[]): number | null {
  const sound = points.filter(({ value }) => value > NOISE * points[0].value);
  if (sound.length <= SPAN) return null;
  const [from, to] = [sound[sound.length - 1 - SPAN], sound[sound.length - 1]];
  return Math.log(to.value / from.value) / Math.log(to.nu / from.nu);
}
