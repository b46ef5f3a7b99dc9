import { InputError, type Place } from "../input/input-error.ts";

/** A file that is refused only for its integer variables, so that reading it with `relaxIntegers` succeeds. */
export class IntegerVariablesError extends InputError {
  /** Tells this error from others where `instanceof` cannot, as in a copy sent by a worker. */
  readonly code = "integer-variables";

  constructor(
    readonly count: number,
    place: Place,
  ) {
    const variables = count === 1 ? "an integer variable" : `${count} integer variables`;
    super(`The problem has ${variables}, and Lorentz Lab solves continuous problems only.`, place);
  }
}
