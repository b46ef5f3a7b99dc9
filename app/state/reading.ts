import { detectFormat, InputError, type Model, readModel } from "../../src/index.ts";

/** Longer texts are read in the worker alone, to keep the page responsive. */
const LONGEST_READ_IN_PAGE = 40_000;

/** An error as plain data, which can cross from the worker. */
export interface Failure {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  readonly length?: number;
}

export type Reading =
  | { readonly kind: "model"; readonly model: Model }
  | { readonly kind: "wrong"; readonly failure: Failure }
  | { readonly kind: "worker-only" };

const readings = new Map<string, Reading>();
const READINGS_KEPT = 8;

/** Reads a document's text in the page. A recent text gives the same object again. */
export function read(text: string): Reading {
  if (text.length > LONGEST_READ_IN_PAGE) return { kind: "worker-only" };
  const reading = readings.get(text) ?? readAnew(text);
  readings.delete(text);
  readings.set(text, reading);
  if (readings.size > READINGS_KEPT) readings.delete(readings.keys().next().value as string);
  return reading;
}

function readAnew(text: string): Reading {
  try {
    return detectFormat(text) === "model" ? { kind: "model", model: readModel(text) } : { kind: "worker-only" };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, line, column, length } = error;
    return { kind: "wrong", failure: { message, line, column, length } };
  }
}

export function readableModel(text: string): Model | null {
  const reading = read(text);
  return reading.kind === "model" ? reading.model : null;
}
