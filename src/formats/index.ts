export { importText } from "./import-text.ts";
export { IntegerVariablesError } from "./integer-error.ts";
export { decodeLink, encodeLink } from "./link.ts";
export { type ReadOptions, readProblem } from "./read-problem.ts";
export { checkFileSize, detectFormat, type Source, type TextFormat } from "./recognise.ts";
export { writeCbf } from "./write-cbf.ts";
export { writeJson } from "./write-json.ts";
