import type { Restriction } from "./conic.ts";
import type { Parameter } from "./definitions.ts";
import type { Expression, Term } from "./expression.ts";
import { compileSettings, type Settings } from "./instantiate.ts";
import type { Written } from "./model.ts";
import { run, Tape } from "./tape.ts";

/** Compiles the problem in its author's variables. */
export function compileWritten(
  f: Expression,
  restrictions: readonly Restriction[],
  variables: readonly Term[],
  parameters: readonly Parameter[],
): (settings: Settings) => Written {
  const tape = new Tape();
  const own = new Set(variables);
  const inputs = variables.map((variable) => tape.register(variable));
  const value = tape.register(f);
  let blocks = 0;
  const constraints = restrictions.flatMap(({ kind, rows }) => {
    const block = kind === "cone" ? blocks++ : null;
    if (rows.some(({ linear }) => [...linear.keys()].some((variable) => !own.has(variable)))) return [];
    const G = rows.map(({ linear }) => variables.map((variable) => tape.register(linear.get(variable) ?? 0)));
    return [{ kind, block, G, h: rows.map(({ constant }) => tape.register(constant)) }];
  });
  const load = compileSettings(tape, parameters);
  return (settings) => {
    const registers = load(settings).slice();
    const read = (which: number[]) => which.map((register) => registers[register] + 0);
    return {
      objective(v) {
        for (let k = 0; k < inputs.length; k++) registers[inputs[k]] = v[k];
        run(tape.varying, registers);
        return registers[value];
      },
      constraints: constraints.map(({ kind, block, G, h }) => ({ kind, block, G: G.map(read), h: read(h) })),
    };
  };
}
