const MEGABYTE = 1_000_000;

/** Input past these is refused before it can exhaust a browser tab. docs/formats.md states them. */
export const LIMITS = {
  /** Of a file, packed or unpacked. */
  fileBytes: 100 * MEGABYTE,
  /** Of a standard form read from a file: how many variables, and how many equations. */
  dimension: 1_000_000,
  /** Stored entries of one matrix. */
  entries: 10_000_000,
  /** Levels of JSON lists and objects, or of MAT structures. */
  nesting: 32,
  /** What follows `#` in a link. Chromium takes addresses of up to 2 MB. */
  linkCharacters: MEGABYTE,
  /** Of a link's document, unpacked. */
  linkBytes: 4 * MEGABYTE,
} as const;

export function megabytes(bytes: number): string {
  return `${bytes / MEGABYTE} MB`;
}
