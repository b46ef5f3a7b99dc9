import { writeModel } from "../model/index.ts";
import { isLarge } from "../problem/index.ts";
import { type ReadOptions, readContent, withValues } from "./read-problem.ts";
import { recognise, type Source } from "./recognise.ts";
import { writeCbf } from "./write-cbf.ts";

/**
 * Any file as a text that `readProblem` reads without options: a model as it is, even a wrong one, so that it can be
 * mended; a small problem as a model; a large one as JSON or CBF. Throws `InputError`.
 */
export function importText(source: Source, fileName?: string, options: ReadOptions = {}): string {
  const content = withValues(recognise(source, fileName), options.set);
  if (content.format === "model") return content.text;
  const problem = readContent(content, options.relaxIntegers);
  if (!isLarge(problem)) return writeModel(problem, fileName?.replace(/^.*[\\/]/, "").replace(/\s+/g, " "));
  const standsAlone = content.format === "json" || (content.format === "cbf" && !options.relaxIntegers);
  return standsAlone ? content.text : writeCbf(problem);
}
