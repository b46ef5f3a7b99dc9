import { tokenize } from "../../src/index.ts";
import { read } from "../state/reading.ts";

export interface Change {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** The shortest single replacement that turns one text into the other. */
export function difference(before: string, after: string): Change {
  const shared = Math.min(before.length, after.length);
  let from = 0;
  while (from < shared && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shared - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

/** A start that is a list of plain numbers, as drags write it. Anything else may be a typo, and is left to its author. */
const PLAIN_START = /^start (primal|mu|lambda) = (\([-\d.e+, ]*\)|[-\d.e+ ]+)$/;

/** The text without the `start` statement that its error lies in, if that is where it lies. */
function withoutFailingStart(text: string): string | null {
  const reading = read(text);
  if (reading.kind !== "wrong") return null;
  const tokens = tokenize(text).filter(({ kind }) => kind !== "comment");
  const rest = tokens.filter(({ line }) => line >= (reading.failure.line ?? Number.POSITIVE_INFINITY));
  const next = rest.findIndex(({ gap }, i) => i > 0 && gap === "line" && rest[i - 1].text !== ",");
  const statement = next < 0 ? rest : rest.slice(0, next);
  if (!PLAIN_START.test(statement.map((token) => token.text).join(" "))) return null;
  const [before, after] = [text.slice(0, statement[0].from), text.slice(statement[statement.length - 1].to)];
  return before.replace(/[ \t]+$/, "") + after.replace(/^ *\r?\n/, "");
}

/** The text without the starts that do not fit it, if that is all that is wrong with it. */
export function withoutUnfitStarts(text: string): string | null {
  const shorter = withoutFailingStart(text);
  if (shorter === null) return null;
  return read(shorter).kind === "model" ? shorter.replace(/\n+$/, "\n") : withoutUnfitStarts(shorter);
}
