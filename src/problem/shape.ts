import type { Problem } from "./problem.ts";

/** Past this n + m a table of iterates and a picture of W stop being readable, and an SVD of W stops being instant. */
const LARGE_FROM = 200;

/** n, the length of x. */
export function dimension({ A }: Problem): number {
  return A.columns;
}

/** Where each cone starts in x, and then where the free block does. */
export function blockOffsets({ cones }: Problem): number[] {
  const offsets = [0];
  for (const size of cones) offsets.push(offsets[offsets.length - 1] + size);
  return offsets;
}

/** A large problem has iterates without vectors, no dense pictures, and its certificate only on request. */
export function isLarge({ A }: Problem): boolean {
  return A.rows + A.columns > LARGE_FROM;
}
