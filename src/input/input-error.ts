/** Where in a text something stands. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
  /** How many characters to underline. */
  readonly length?: number;
}

/** Input that cannot be read. The message gives the place, the cause and, where there is one, a way to write it. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly line?: number;
  readonly column?: number;
  readonly length?: number;

  /** @param reason The message without its place. */
  constructor(
    readonly reason: string,
    place?: Place,
  ) {
    super(place ? `line ${place.line}, column ${place.column}: ${reason}` : reason);
    this.line = place?.line;
    this.column = place?.column;
    this.length = place?.length;
  }
}
