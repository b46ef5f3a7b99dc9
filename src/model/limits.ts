import { InputError, type Place } from "../input/input-error.ts";

/** What a model may hold. docs/language.md lists these. */
export const MODEL_LIMITS = {
  characters: 2_000_000,
  /** Names, numbers and signs. */
  tokens: 400_000,
  nameLength: 40,
  /** Brackets, signs and powers inside one another. */
  nesting: 64,
  /** Operations inside one another once names are replaced and derivatives taken; it bounds every recursion. */
  depth: 1000,
  /** Components of one vector, and variables in all. */
  dimension: 50_000,
  /** Operations spent on multiplying a model out, so that a short text cannot take long. */
  operations: 5_000_000,
} as const;

/** An entry in a table counts as this many operations, which is about what it takes. */
export const STORAGE_COST = 8;

let remaining = Number.POSITIVE_INFINITY;

export function spend(operations: number): void {
  remaining -= operations;
  if (remaining < 0) {
    fail(`multiplied out, the model takes over ${MODEL_LIMITS.operations} operations. Give it as JSON or CBF`);
  }
}

export function withinBudget<T>(work: () => T): T {
  const outer = remaining;
  remaining = MODEL_LIMITS.operations;
  try {
    return work();
  } finally {
    remaining = outer;
  }
}

export function fail(reason: string, place?: Place): never {
  throw new InputError(reason, place);
}

/** Gives a place to the errors of code that knows none. */
export function located<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && error.line === undefined) fail(error.reason, place);
    throw error;
  }
}
