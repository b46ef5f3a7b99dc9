import { Cursor } from "./cursor.ts";
import { fail } from "./limits.ts";
import { parseModel } from "./parse-model.ts";
import type { Node, StartPart } from "./syntax.ts";
import { recall } from "./template.ts";
import { tokenize } from "./tokens.ts";

/** The shortest digits that read back to the same bits. */
export function formatLiteral(value: readonly number[], brackets = value.length === 1 ? "" : "()"): string {
  if (!value.every(Number.isFinite)) fail("a model holds finite numbers only");
  const numbers = value.map((number) => (Object.is(number, -0) ? "-0" : `${number}`));
  return brackets.slice(0, 1) + numbers.join(", ") + brackets.slice(1);
}

function replace(text: string, { from, to }: { from: number; to: number }, value: readonly number[]): string {
  const literal = formatLiteral(value, text[from] === "[" ? "[]" : undefined);
  // In `a = (1)in [0, 2]` a bracket was all that parted two words.
  return text.slice(0, from) + literal + (/[\w.]/.test(text[to] ?? "") ? " " : "") + text.slice(to);
}

const isNumber = (node: Node): boolean =>
  node.kind === "number" ||
  ((node.kind === "sum" || node.kind === "product") && node.items.every((item) => isNumber(item.node)));

/** Rewrites the value of a slider, a point or any other named number or vector, and nothing else. */
export function setValue(text: string, name: string, value: readonly number[]): string {
  const known = recall(text);
  const literal = known?.literals[known.structure.parameters.findIndex((parameter) => parameter.name === name)];
  if (literal?.value.length === value.length) return replace(text, literal, value);
  const { definitions } = parseModel(new Cursor(text));
  const usual = tokenize(name).map((token) => token.text);
  const definition = definitions.find((each) => each.name === usual.join(" "));
  if (!definition) {
    const names = definitions.slice(0, 12).map((each) => each.name);
    fail(`the model defines no ${name}${names.length ? `. It defines ${names.join(", ")}` : ""}`);
  }
  const { node } = definition;
  const items = node.kind === "list" ? node.items : [node];
  if (items.some(({ kind }) => kind === "list")) fail(`${name} is not a plain number or vector. Edit it in the model`);
  // Where a number bounds every component, a decimal comma would pass as two bounds.
  if (value.length !== items.length && items.every(isNumber)) {
    fail(`${name} takes ${items.length > 1 ? `${items.length} numbers` : "one number"}, not ${value.length}`);
  }
  return replace(text, node.at, value);
}

/** Rewrites a `start` line, or adds it at the end. */
export function setStart(text: string, part: StartPart, value: readonly number[]): string {
  const known = recall(text);
  const starts =
    known?.structure.starts.map(({ part }, k) => ({
      part,
      at: known.literals[known.structure.parameters.length + k],
    })) ?? parseModel(new Cursor(text)).starts.map(({ part, node }) => ({ part, at: node.at }));
  const start = starts.find((each) => each.part === part);
  if (start) return replace(text, start.at, value);
  const newline = /\r\n?/.exec(text)?.[0] ?? "\n";
  const line = `start ${part === "x" ? "primal" : part} = ${formatLiteral(value)}`;
  return text.trimEnd() + newline.repeat(starts.length ? 1 : 2) + line + newline;
}
