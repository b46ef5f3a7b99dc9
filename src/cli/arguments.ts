import { type ParseArgsConfig, parseArgs } from "node:util";
import { InputError } from "../input/input-error.ts";
import { nearestWord } from "../input/nearest-word.ts";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

/** Node's `parseArgs`, with errors that say what to type. */
export function parseArguments<Known extends Options>(args: string[], options: Known): Parsed<Known> {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  // Joined to its option, a value such as -1 is not taken for another option.
  const joined = tokens.map((token) => {
    if (token.kind !== "option") return token.kind === "positional" ? token.value : "--";
    const { name, rawName, value } = token;
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((option) => `--${option}`);
      throw new InputError(`${rawName} is not an option here. ${suggestion(rawName, known)}`);
    }
    if (options[name].type === "boolean") {
      if (value !== undefined) throw new InputError(`${rawName} takes no value.`);
      return rawName;
    }
    if (value === undefined || value.startsWith("--")) throw new InputError(`${rawName} needs a value.`);
    return `${rawName}=${value}`;
  });
  return parseArgs({ args: joined, options, allowPositionals: true });
}

export function suggestion(word: string, known: readonly string[]): string {
  const nearest = nearestWord(word, known);
  return nearest ? `Did you mean ${nearest}?` : `The choices are ${known.join(", ")}.`;
}

/** NaN for anything but a finite decimal number; `Number` alone takes "" and "0x10". */
export function toNumber(text: string): number {
  return /^\s*[+-]?[\d.]+(e[+-]?\d+)?\s*$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : Number.NaN;
}

export function numberOption(
  option: string,
  text: string | undefined,
  what: string,
  accepts: (value: number) => boolean,
) {
  if (text === undefined) return undefined;
  const value = toNumber(text);
  if (Number.isNaN(value) || !accepts(value)) throw new InputError(`${option} takes ${what}, not "${text}".`);
  return value;
}
