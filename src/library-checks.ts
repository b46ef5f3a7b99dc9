// A caller in plain JavaScript has no compiler to catch a slip, and most of these would otherwise pass in silence.
import { InputError } from "./input/input-error.ts";
import { nearestWord } from "./input/nearest-word.ts";

/** Refuses anything but an object with some of the `known` keys. */
export function checkKeys(value: unknown, what: string, known: readonly string[]): void {
  if (value === undefined) return;
  const all = known.join(", ");
  if (typeof value !== "object" || value === null || "length" in value) {
    throw new InputError(`${what} must be an object with any of ${all}.`);
  }
  const stray = Object.keys(value).find((key) => !known.includes(key));
  if (stray === undefined) return;
  const nearest = nearestWord(stray, known);
  throw new InputError(
    `${what} cannot hold "${stray}". ${nearest ? `Did you mean ${nearest}?` : `The keys are ${all}.`}`,
  );
}

/** Refuses anything but finite numbers: `length` of them, or else at least one. */
export function checkVector<Vector extends ArrayLike<number>>(vector: Vector, what: string, length?: number): Vector {
  const fits = typeof vector === "object" && (length === undefined ? vector?.length > 0 : vector?.length === length);
  if (fits && Array.from(vector).every(Number.isFinite)) return vector;
  throw new InputError(`${what} must be a list of ${length ?? "one or more"} finite numbers.`);
}

export function checkReading(source: unknown, fileName: unknown): void {
  if (typeof source === "string" && /^[^\n#=]{1,300}\.(socp|json|cbf|mat|gz)$/i.test(source)) {
    throw new InputError(
      `readProblem takes a file's contents, not its name. Pass readFileSync(${JSON.stringify(source)}).`,
    );
  }
  if (fileName !== undefined && typeof fileName !== "string") {
    throw new InputError("The second argument of readProblem is the file's name; options come third.");
  }
}
