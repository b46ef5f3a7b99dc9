import { createReadStream } from "node:fs";
import { IntegerVariablesError } from "../formats/integer-error.ts";
import type { ReadOptions } from "../formats/read-problem.ts";
import { checkFileSize } from "../formats/recognise.ts";
import { InputError } from "../input/input-error.ts";
import { toNumber } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

/** The options of every command that reads a problem. */
export const FILE_OPTIONS = {
  set: { type: "string", multiple: true },
  "relax-integers": { type: "boolean" },
} as const;

interface FileArguments {
  readonly positionals: readonly string[];
  readonly values: { readonly set?: readonly string[]; readonly "relax-integers"?: boolean };
}

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "There is no permission to read this file.",
};

/** Hands the one file that the arguments name to `read`, and puts the file's name before any error. */
export async function readProblemFile<T>(
  { positionals, values }: FileArguments,
  terminal: Terminal,
  read: (bytes: Uint8Array, fileName: string | undefined, options: ReadOptions) => T,
): Promise<T> {
  if (positionals.length !== 1) {
    const given = positionals.length > 1 ? `, not ${positionals.length} (${positionals.join(", ")})` : "";
    throw new InputError(`Give one file${given}, or - for standard input.`);
  }
  const fileName = positionals[0] === "-" ? undefined : positionals[0];
  const options = { relaxIntegers: values["relax-integers"], set: Object.fromEntries((values.set ?? []).map(setting)) };
  try {
    return read(await load(fileName === undefined ? terminal.input() : createReadStream(fileName)), fileName, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const offer =
      error instanceof IntegerVariablesError ? " Add --relax-integers to take its continuous relaxation." : "";
    throw new InputError(`${fileName ?? "standard input"}: ${error.message}${offer}`);
  }
}

async function load(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(FILE_ERRORS[code] ?? message);
  }
  return Buffer.concat(chunks);
}

function setting(text: string): [string, number[]] {
  const [, name, list = ""] = /^\s*([^=\s]+)\s*=\s*[([]?(.*?)[)\]]?$/.exec(text.trim()) ?? [];
  const numbers = list.split(",").map(toNumber);
  if (numbers.some(Number.isNaN)) {
    throw new InputError(`--set takes a name and numbers, as in eps=0.9 or b1=3,1, not "${text}".`);
  }
  return [name, numbers];
}
