import type { Problem } from "../problem/problem.ts";
import type { Condition } from "./conic.ts";
import type { Parameter } from "./definitions.ts";
import type { Expression } from "./expression.ts";
import { fail, located } from "./limits.ts";
import { compileMatrix, compileObjective } from "./objective.ts";
import type { Layout } from "./standard-form.ts";
import { gather, run, Tape } from "./tape.ts";
import type { Span } from "./tokens.ts";

/** The values of a model's parameters, in their order. */
export type Settings = readonly (readonly number[])[];

/** Compiles a function that puts the parameters in their registers and runs the fixed code. Call it last. */
export function compileSettings(tape: Tape, parameters: readonly Parameter[]) {
  const inputs = parameters.map(({ terms }) => terms.map((term) => tape.register(term)));
  const registers = Float64Array.from(tape.initial);
  return (settings: Settings): Float64Array => {
    for (let k = 0; k < inputs.length; k++) {
      for (let i = 0; i < inputs[k].length; i++) registers[inputs[k][i]] = settings[k][i];
    }
    run(tape.fixed, registers);
    return registers;
  };
}

/** Compiles everything in the standard form that depends on the parameters. */
export function compileData(
  { columns, positions, rows }: Layout,
  objective: { f: Expression; at: Span },
  conditions: readonly Condition[],
  parameters: readonly Parameter[],
): (settings: Settings) => Pick<Problem, "objective" | "A" | "b"> {
  const tape = new Tape();
  /** The text that asked for each register first. */
  const askedBy: Span[] = [];
  const claim = <T>(at: Span, result: T): T => {
    while (askedBy.length < tape.initial.length) askedBy.push(at);
    return result;
  };
  const entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
  const b = rows.map(({ linear, slack, b, origin }, i) => {
    const enter = (j: number, e: Expression) => {
      entries.row.push(i);
      entries.column.push(j);
      entries.value.push(tape.register(e));
    };
    for (const [variable, coefficient] of linear) enter(positions.get(variable) ?? 0, coefficient);
    if (slack !== null) enter(slack, -1);
    return claim(origin.at, tape.register(b));
  });
  const A = compileMatrix(rows.length, columns.length, entries);
  const f = located(objective.at, () =>
    claim(objective.at, compileObjective(objective.f, positions, columns.length, tape)),
  );
  const checks = conditions.map(({ value, at }) => claim(at, tape.register(value)));
  const load = compileSettings(tape, parameters);

  const invalid = (reason: string, at: Span, settings: Settings): never => {
    const sliders = parameters.flatMap(({ name, range }, k) => (range ? [`${name} = ${settings[k]}`] : []));
    return fail(sliders.length ? `at ${sliders.slice(0, 4).join(", ")}, ${reason}` : reason, at);
  };
  return (settings) => {
    const registers = load(settings);
    for (let k = 0; k < checks.length; k++) {
      if (registers[checks[k]] < 0) invalid(conditions[k].reason, conditions[k].at, settings);
    }
    for (let k = 0; k < askedBy.length; k++) {
      if (!Number.isFinite(registers[k])) invalid("a coefficient here has no finite value", askedBy[k], settings);
    }
    return { objective: f(registers), A: A(registers), b: gather(registers, b) };
  };
}
