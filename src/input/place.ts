import type { Place } from "./input-error.ts";

/** The line and column of an offset into a text whose lines end in line feeds. */
export function placeAt(text: string, offset: number, length: number): Place {
  let [line, start] = [1, 0];
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1, length };
}
