import { withinBudget } from "./limits.ts";
import { readStructure, type Structure } from "./structure.ts";

/** The numbers of a slider, a point or a start, and where they stand in one text. */
export interface Literal {
  readonly value: readonly number[];
  readonly from: number;
  readonly to: number;
}

/** A structure, with the literals of its parameters and then of its starts. */
export interface Reading {
  readonly structure: Structure;
  readonly literals: readonly Literal[];
}

interface Template extends Reading {
  readonly text: string;
  /** Indices into `literals`, in the order of the text. */
  readonly order: readonly number[];
}

/** Enough for the examples between which one switches, and for undo. */
const REMEMBERED = 8;
/** A longer text is remembered only until the next one is read. */
const REMEMBERED_LENGTH = 20_000;
let templates: Template[] = [];

/** The reading of a text that differs from a recent one only in its literals. */
export function recall(text: string): Reading | undefined {
  for (const template of templates) {
    const literals = match(template, text);
    if (literals) return { structure: template.structure, literals };
  }
}

export function read(text: string): Reading {
  const known = recall(text);
  if (known) return known;
  const structure = withinBudget(() => readStructure(text));
  const literals = [...structure.parameters, ...structure.starts].map(({ value, at }) => ({ value, ...at }));
  const order = literals.map((_, k) => k).sort((a, b) => literals[a].from - literals[b].from);
  const kept = templates.filter((template) => template.text.length < REMEMBERED_LENGTH);
  templates = [{ structure, literals, text, order }, ...kept].slice(0, REMEMBERED);
  return templates[0];
}

function match(template: Template, text: string): Literal[] | null {
  const literals = [...template.literals];
  let done = 0;
  let shift = 0;
  for (const k of template.order) {
    const { value, from, to } = literals[k];
    if (!text.startsWith(template.text.slice(done, from), done + shift)) return null;
    const source = template.text.slice(from, to);
    const start = from + shift;
    // What follows the literal tells 1 from 1.5 and from 1/2.
    const unchanged = text.startsWith(source, start) && text[to + shift] === template.text[to];
    const literal = unchanged ? { value, from: start, to: start + source.length } : plainLiteral(text, start);
    // A literal over several lines sets the line numbers after it.
    if (!literal || literal.value.length !== value.length || (!unchanged && /[\r\n]/.test(source))) return null;
    literals[k] = literal;
    shift = literal.to - to;
    done = to;
  }
  return text.slice(done + shift) === template.text.slice(done) ? literals : null;
}

/** Reads what `formatLiteral` writes. */
function plainLiteral(text: string, from: number): Literal | null {
  const pattern = /\(([-+\d.e, ]+)\)|\[([-+\d.e, ]+)\]|([-+\d.e]+)(?!\w)/y;
  pattern.lastIndex = from;
  const [, round, square, bare] = pattern.exec(text) ?? [];
  const numbers = (round ?? square ?? bare ?? "").split(", ");
  if (!numbers.every((number) => /^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(number) && Number.isFinite(+number))) return null;
  return { value: numbers.map(Number), from, to: pattern.lastIndex };
}
