import { readFileSync } from "node:fs";
import { InputError } from "../input/input-error.ts";
import { suggestion } from "./arguments.ts";
import { HELP } from "./help.ts";
import { linkCommand } from "./link-command.ts";
import { serveCommand } from "./serve-command.ts";
import { solveCommand } from "./solve-command.ts";
import { EXIT, type Terminal } from "./terminal.ts";

const COMMANDS = new Map([
  ["serve", serveCommand],
  ["solve", solveCommand],
  ["link", linkCommand],
]);

/** Runs `lorentz-lab` and returns its exit code. A server goes on after that. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  if (args[0] === "help" || args.includes("--help") || args.includes("-h")) {
    terminal.print(HELP);
    return EXIT.success;
  }
  if (args.includes("--version") || args.includes("-v")) {
    terminal.print(JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version);
    return EXIT.success;
  }
  try {
    const optionFirst = args.length === 0 || args[0].startsWith("-");
    const late = optionFirst && args.find((word) => COMMANDS.has(word));
    if (late) throw new InputError(`Options follow the command: lorentz-lab ${late} …`);
    const [name, ...rest] = optionFirst ? ["serve", ...args] : args;
    const command = COMMANDS.get(name);
    if (command) return await command(rest, terminal);
    const hint = name.includes(".")
      ? `To solve it, run: lorentz-lab solve ${name}`
      : suggestion(name, [...COMMANDS.keys()]);
    throw new InputError(`"${name}" is not a command. ${hint}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    terminal.warn(`lorentz-lab: ${error.message}`);
    return EXIT.badInput;
  }
}
