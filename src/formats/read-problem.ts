import { InputError } from "../input/input-error.ts";
import { readModel, setValue, type Values } from "../model/index.ts";
import type { Problem } from "../problem/problem.ts";
import { readCbf } from "./read-cbf.ts";
import { readJson } from "./read-json.ts";
import { readSedumi } from "./read-sedumi.ts";
import { type Content, recognise, type Source } from "./recognise.ts";

export interface ReadOptions {
  /** Treat a CBF file's integer variables as continuous, rather than refuse it. */
  readonly relaxIntegers?: boolean;
  /** Other values for a model's sliders, points and other named numbers. */
  readonly set?: Readonly<Record<string, number | Values[string]>>;
}

/** A model, JSON, CBF or SeDuMi MAT file, gzipped or not, in standard form. Throws `InputError`. */
export function readProblem(source: Source, fileName?: string, options: ReadOptions = {}): Problem {
  return readContent(withValues(recognise(source, fileName), options.set), options.relaxIntegers);
}

export function withValues(content: Content, set: ReadOptions["set"] = {}): Content {
  const settings = Object.entries(set);
  if (settings.length === 0) return content;
  if (content.format !== "model") {
    throw new InputError(
      `"${settings[0][0]}" cannot be set: only models name their numbers, and this is ${content.format.toUpperCase()}.`,
    );
  }
  const text = settings.reduce((text, [name, value]) => setValue(text, name, [value].flat()), content.text);
  return { format: "model", text };
}

export function readContent(content: Content, relaxIntegers = false): Problem {
  switch (content.format) {
    case "model":
      return readModel(content.text).problem;
    case "json":
      return readJson(content.text);
    case "cbf":
      return readCbf(content.text, relaxIntegers);
    case "mat":
      return readSedumi(content.bytes);
  }
}
