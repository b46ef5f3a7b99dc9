import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Failure } from "../state/reading.ts";

class Message extends WidgetType {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: Message): boolean {
    return other.text === this.text;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement("div"), { className: "socp-message", textContent: this.text });
  }
}

function marksOf(doc: Text, { message, line: number = doc.lines, column = 1, length = 1 }: Failure): DecorationSet {
  const line = doc.line(Math.min(number, doc.lines));
  // What is missing at the end of a line is shown on its last character.
  const from = Math.max(line.from, Math.min(line.from + column - 1, line.to - 1));
  const to = Math.min(from + Math.max(1, length), doc.length);
  const widget = new Message(message.replace(/^line \d+, column \d+: /, ""));
  const underline = line.length > 0 ? [Decoration.mark({ class: "socp-error" }).range(from, to)] : [];
  const end = line.length > 0 ? doc.lineAt(to).to : line.to;
  return Decoration.set([...underline, Decoration.widget({ widget, block: true, side: 1 }).range(end)], true);
}

export const markError = StateEffect.define<Failure | null>();

/** Underlines the failure's place and gives its message beneath that line. */
export const errorMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const marked = effects.findLast((effect) => effect.is(markError));
    if (!marked) return marks.map(changes);
    return marked.value ? marksOf(newDoc, marked.value) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});
