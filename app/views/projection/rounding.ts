/** A projection takes a few operations on each entry, so its error is a few units in the last place of its input. */
export const ROUNDING = 8 * Number.EPSILON;

/** 0 for a value that is only the rounding of a calculation on numbers of this size. */
export const denoised = (value: number, size: number): number => (Math.abs(value) <= ROUNDING * size ? 0 : value);
