import type { Problem } from "../problem/problem.ts";
import { Conic } from "./conic.ts";
import { lowerConstraint } from "./constraints.ts";
import { Cursor } from "./cursor.ts";
import { define, type Parameter } from "./definitions.ts";
import { evaluate, evaluateNumbers } from "./evaluate.ts";
import { type Expression, neg, type Term } from "./expression.ts";
import { compileData, type Settings } from "./instantiate.ts";
import { typeset, typesetName } from "./latex.ts";
import { fail, located } from "./limits.ts";
import type { Model, Written } from "./model.ts";
import { parseModel } from "./parse-model.ts";
import { Scope, type Variable } from "./scope.ts";
import { type Layout, layOut } from "./standard-form.ts";
import type { Node, StartPart, Syntax } from "./syntax.ts";
import type { Span } from "./tokens.ts";
import { compileWritten } from "./written.ts";

export interface Start {
  readonly part: StartPart;
  readonly value: readonly number[];
  /** Its literal. */
  readonly at: Span;
}

/** All of a model that does not depend on the values of its sliders, points and starts. */
export interface Structure {
  readonly shown: Pick<Model, "title" | "description" | "structure" | "variables" | "components" | "blocks" | "latex">;
  readonly parameters: readonly (Parameter & { readonly latex: string; readonly among: number[] | null })[];
  readonly starts: readonly Start[];
  problem(settings: Settings, start: Problem["start"]): Problem;
  written(settings: Settings): Written;
}

export function evaluateObjective(node: Node, scope: Scope): Expression {
  const { items } = evaluate(node, scope);
  if (items.length > 1) {
    const ways = "Use norm, sum or dot; and declare a vector of unknowns, as in variables x[3]";
    fail(`the objective has ${items.length} components, not one. ${ways}`, node.at);
  }
  return items[0];
}

export function readStructure(text: string): Structure {
  const cursor = new Cursor(text);
  const syntax = parseModel(cursor);
  const { sense, objective, heading } = syntax;
  const { at } = objective;
  const scope = new Scope(cursor.tokens);
  const parameters = define(syntax, scope);
  const goal = evaluateObjective(objective, scope);
  const origin = { at, latex: () => typeset(objective) };
  const conic = new Conic(origin);
  const constraints = syntax.constraints.map((constraint) => lowerConstraint(constraint, scope, conic));
  const variables = scope.orderedVariables();
  if (!variables.length)
    fail("the model has no variable. A name that is defined above is a number, not a variable", at);
  conic.origin = origin;
  const f = located(at, () => conic.smooth(sense === "maximize" ? neg(goal) : goal, typeset));
  const terms = variables.map(({ term }) => term);
  const layout = layOut(conic, terms);
  const data = compileData(layout, { f, at }, conic.conditions, parameters);
  const { cones, columns, positions } = layout;
  const free = cones.reduce((left, size) => left - size, columns.length);
  const named = variables.map(({ name, term }) => ({ name, indices: [positions.get(term) ?? 0], weights: [1] }));
  const names = componentNames(layout, variables);
  const order = new Map<Term | undefined, number>(terms.map((term, k) => [term, k]));
  let written: Structure["written"] | undefined;
  return {
    shown: {
      title: heading[0] ?? "",
      description: heading.slice(1).filter(Boolean).join(" "),
      structure: fingerprint(cursor, syntax, parameters),
      variables: variables.map(({ name }) => ({ name, latex: typesetName(name) })),
      components: names.map(typesetName),
      blocks: layout.origins.map(({ at, latex }) => ({ latex: latex(), line: at.line })),
      latex: { objective: `\\${sense.slice(0, 3)}\\; ${typeset(objective)}`, constraints },
    },
    parameters: parameters.map((parameter) => {
      const among = parameter.terms.map((term) => order.get(scope.partners.get(term)) ?? -1);
      const found = !among.includes(-1) && new Set(among).size === among.length;
      return { ...parameter, latex: typesetName(parameter.name), among: found ? among : null };
    }),
    starts: syntax.starts.map(({ part, node }) => {
      const empty = node.kind === "list" && !node.items.length;
      const value = empty ? [] : evaluateNumbers(node, scope, "a start");
      checkStart({ part, value, at: node.at }, names, layout);
      return { part, value, at: node.at };
    }),
    problem(settings, start) {
      const { objective, A, b } = data(settings);
      return { cones, free, objective, sense, A, b, start, variables: named };
    },
    written(settings) {
      written ??= compileWritten(goal, conic.restrictions, terms, parameters);
      return written(settings);
    },
  };
}

function checkStart({ part, value, at }: Start, names: string[], { rows }: Layout): void {
  const needed = part === "mu" ? rows.length : names.length;
  if (value.length === needed) return;
  const lines = [...new Set(rows.map(({ origin }) => origin.at.line))];
  const some = (items: unknown[]) => [...items.slice(0, 24), ...(items.length > 24 ? ["…"] : [])].join(", ");
  const rowsFrom = needed ? `one for each row of Ax = b, from line ${some(lines)}` : "there are no equations";
  const which = part === "mu" ? rowsFrom : `one for each of (${some(names)})`;
  fail(`this start has ${value.length} components and needs ${needed}: ${which}. Correct it, or remove the line`, at);
}

/** Slacks are y1, y2, … as in Example 4.2 and epigraph variables t1, t2, …, unless the author took those letters. */
function componentNames({ columns }: Layout, variables: readonly Variable[]): string[] {
  const names = new Map<Term | null, string>(variables.map(({ term, name }) => [term, name]));
  const taken = new Set(variables.map(({ name }) => name.replace(/\d+$/, "")));
  const numbering = (stems: string[], count = 0) => {
    const stem = stems.find((each) => !taken.has(each)) ?? stems.at(-1);
    return () => `${stem}${++count}`;
  };
  const [slack, epigraph] = [numbering(["y", "w", "v", "xi", "slack"]), numbering(["t", "tau", "r", "epigraph"])];
  return columns.map((column) => names.get(column) ?? (column ? epigraph() : slack()));
}

/** The tokens, without the starts and with only the lengths of the sliders and points. */
function fingerprint({ tokens }: Cursor, { heading, starts }: Syntax, parameters: readonly Parameter[]): string {
  const ends = new Map([...starts, ...parameters].map(({ at }) => [at.from, at.to]));
  let skipTo = 0;
  const kept = tokens.filter(({ from, text }) => {
    skipTo = Math.max(skipTo, ends.get(from) ?? 0);
    return text && from >= skipTo;
  });
  const words = kept.map(({ text, gap }) => gap[0] + text).join(" ");
  return [...heading, parameters.map(({ terms }) => terms.length), words].join("\n");
}
