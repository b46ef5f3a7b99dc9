import { type Model, tokenize } from "../../src/index.ts";
import type { Doc } from "../state/document.ts";
import { EXAMPLES } from "../state/examples.ts";
import { notify } from "../state/interface.ts";
import { readableModel } from "../state/reading.ts";
import { useRunStore } from "../state/run.ts";
import { currentDoc, edit, fit, type Gesture } from "../state/store.ts";

/** After a pause this long, typing starts another undo step. */
const PAUSE_MS = 1200;

/** One change of the text. `from` to `to` is what it replaced, and `end` is where its own text ends. */
export interface Stroke {
  readonly kind: "type" | "delete" | "other";
  readonly from: number;
  readonly to: number;
  readonly end: number;
  readonly breaksLine: boolean;
  readonly time: number;
}

/** A run of typing or of deleting in one place is one undo step, up to the end of a line or a pause. */
export const continues = (last: Stroke, next: Stroke): boolean =>
  next.kind === last.kind &&
  next.kind !== "other" &&
  !last.breaksLine &&
  next.time - last.time < PAUSE_MS &&
  next.from <= last.end &&
  last.end <= next.to;

const statementOf = ({ latex }: Model) => JSON.stringify(latex);

let exampleMethods: Map<string, Doc["method"]> | undefined;

/** Whether the method is just the one that came with an example, which another problem may well defeat. */
function isExamplesMethod(model: Model, method: Doc["method"]): boolean {
  exampleMethods ??= new Map(
    EXAMPLES.flatMap(({ doc }) => {
      const example = readableModel(doc.model);
      return example ? [[statementOf(example), doc.method]] : [];
    }),
  );
  return method !== "auto" && exampleMethods.get(statementOf(model)) === method;
}

const wordsOf = (text: string) =>
  tokenize(text)
    .flatMap((token) => (token.kind === "comment" ? [] : token.text))
    .join(" ");

let last: { stroke: Stroke; gesture: Gesture } | null = null;

export function typeText(text: string, stroke: Stroke): void {
  last = { stroke, gesture: last && continues(last.stroke, stroke) ? last.gesture : Symbol() };
  rewrite(text, last.gesture);
}

/** Puts a text into the document, and lets go of the settings that suited only the problem before. */
export function rewrite(text: string, gesture?: Gesture): void {
  const { model: before, run } = useRunStore.getState();
  const doc = currentDoc();
  const model = readableModel(text);
  const restated = model && before && statementOf(model) !== statementOf(before);
  const reshaped = model && String(model.components) !== String(before?.components);
  const toAuto = restated && isExamplesMethod(before, doc.method);
  const redrawn = model && wordsOf(text) !== wordsOf(run?.request.text ?? "");
  edit(
    {
      model: text,
      ...(redrawn && { step: null }),
      ...(reshaped && { picture: null, plane: null }),
      ...(toAuto && { method: "auto" }),
    },
    gesture,
  );
  if (redrawn) fit();
  if (toAuto) notify("This is a new problem, so the method is now Auto.");
}
