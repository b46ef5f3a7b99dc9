import type { Objective, Point } from "../problem/problem.ts";
import { Cursor } from "./cursor.ts";
import type { Settings } from "./instantiate.ts";
import { fail, located, withinBudget } from "./limits.ts";
import type { Model, Values, Written } from "./model.ts";
import { compileObjective } from "./objective.ts";
import { parseExpression } from "./parse-expression.ts";
import { Scope } from "./scope.ts";
import { evaluateObjective } from "./structure.ts";
import { Tape } from "./tape.ts";
import { read } from "./template.ts";

/** Throws an InputError. A text that differs from a recent one only in its literals is not parsed again. */
export function readModel(text: string): Model {
  const { structure, literals } = read(text);
  const { parameters, starts } = structure;
  const settings = parameters.map((_, k) => literals[k].value);
  const start: Partial<Point> = Object.fromEntries(
    starts.map(({ part }, k) => [part, literals[parameters.length + k].value]),
  );

  function changed(values: Values): Settings {
    const result = settings.slice();
    for (const name in values) {
      const k = parameters.findIndex((parameter) => parameter.name === name);
      if (k < 0) fail(`${name} is not a slider or a point of this model`);
      result[k] = values[name];
      if (result[k].length !== settings[k].length || !result[k].every(Number.isFinite)) {
        fail(
          `${name} takes ${settings[k].length === 1 ? "one finite number" : `${settings[k].length} finite numbers`}`,
        );
      }
    }
    return result;
  }

  let written: Written | undefined;
  return {
    ...structure.shown,
    sliders: parameters.flatMap(({ name, latex, range }, k) => {
      const [value] = settings[k];
      return range ? [{ name, latex, value, min: Math.min(range[0], value), max: Math.max(range[1], value) }] : [];
    }),
    points: parameters.flatMap(({ name, latex, range, among }, k) =>
      range ? [] : [{ name, latex, value: settings[k], among }],
    ),
    problem: structure.problem(settings, start),
    instantiate: (values) => structure.problem(changed(values), start),
    written() {
      written ??= structure.written(settings);
      return written;
    },
  };
}

/** A smooth expression in x1…xn; `x` is the vector of them all. */
export function readObjective(text: string, n: number): Objective {
  return withinBudget(() => {
    const cursor = new Cursor(text);
    const node = parseExpression(cursor, () => true);
    if (cursor.peek().text) cursor.unexpected("the end of the objective");
    const scope = new Scope(cursor.tokens);
    scope.declare("x", n, node.at);
    const f = evaluateObjective(node, scope);
    const variables = scope.orderedVariables();
    const stray = variables[n];
    if (stray) fail(`${stray.name} is not one of the variables x1 to x${n}`, stray.at);
    const tape = new Tape();
    const positions = new Map(variables.map(({ term }, k) => [term, k]));
    const fill = located(node.at, () => compileObjective(f, positions, n, tape));
    if (!tape.initial.every(Number.isFinite)) fail("a coefficient here has no finite value", node.at);
    return fill(Float64Array.from(tape.initial));
  });
}
