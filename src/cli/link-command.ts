import { importText } from "../formats/import-text.ts";
import { encodeLink } from "../formats/link.ts";
import { readProblem } from "../formats/read-problem.ts";
import { InputError } from "../input/input-error.ts";
import { parseArguments } from "./arguments.ts";
import { FILE_OPTIONS, readProblemFile } from "./problem-file.ts";
import { addressOf, DEFAULT_PORT } from "./serve-command.ts";
import { EXIT, type Terminal } from "./terminal.ts";

export async function linkCommand(args: string[], terminal: Terminal): Promise<number> {
  const parsed = parseArguments(args, { ...FILE_OPTIONS, base: { type: "string" } });
  const link = toUrl(parsed.values.base ?? addressOf(DEFAULT_PORT));
  link.hash = await readProblemFile(parsed, terminal, (bytes, fileName, options) => {
    const model = importText(bytes, fileName, options);
    // A model is imported even when it is wrong, and nobody wants to learn that from the link's reader.
    readProblem(model);
    return encodeLink({ model });
  });
  terminal.print(link.href);
  return EXIT.success;
}

function toUrl(base: string): URL {
  if (/^(https?|file):\/\//i.test(base) && URL.canParse(base)) return new URL(base);
  throw new InputError(`--base takes a whole address, such as https://example.org/lab/, not "${base}".`);
}
