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

/** The text without the `start` statement that its error lies in, if that is where it lies. */
function withoutFailingStart(text: string): string | null {
  const reading = read(text);
  if (reading.kind !== "wrong") return null;
  const tokens = tokenize(text).filter(({ kind }) => kind !== "comment");
  const first = tokens.findIndex((token) => token.text === "start" && token.line === reading.failure.line);
  if (first < 0 || tokens[first].gap !== "line") return null;
  let end = first;
  let depth = 0;
  do {
    const sign = tokens[end++].text;
    depth += Number(sign === "(" || sign === "[") - Number(sign === ")" || sign === "]");
  } while (end < tokens.length && (depth > 0 || tokens[end].gap !== "line"));
  // With a bracket left open, the statement's end is anyone's guess.
  if (depth !== 0) return null;
  return (
    text.slice(0, tokens[first].from).replace(/[ \t]+$/, "") + text.slice(tokens[end - 1].to).replace(/^ *\r?\n/, "")
  );
}

/** The text without the starts that do not fit it, if that is all that is wrong with it. */
export function withoutUnfitStarts(text: string): string | null {
  const shorter = withoutFailingStart(text);
  if (shorter === null) return null;
  return read(shorter).kind === "model" ? shorter.replace(/\n+$/, "\n") : withoutUnfitStarts(shorter);
}
