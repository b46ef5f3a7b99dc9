import { autocompletion, type Completion, type CompletionContext } from "@codemirror/autocomplete";
import { RangeSetBuilder, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { MODEL_FUNCTIONS, MODEL_KEYWORDS, type Token, tokenize } from "../../src/index.ts";

const tokensField = StateField.define<Token[]>({
  create: (state) => tokenize(state.doc.toString()),
  update: (tokens, { docChanged, newDoc }) => (docChanged ? tokenize(newDoc.toString()) : tokens),
});

const highlighting = EditorView.decorations.compute([tokensField], (state) => {
  const tokens = state.field(tokensField);
  const marks = new RangeSetBuilder<Decoration>();
  tokens.forEach(({ kind, from, to }, i) => {
    const style = tokens[i - 1]?.text === "start" ? "keyword" : i === 0 && kind === "comment" ? "title" : kind;
    if (style !== "name" && style !== "operator") marks.add(from, to, Decoration.mark({ class: `socp-${style}` }));
  });
  return marks.finish();
});

const WORDS: readonly Completion[] = [
  ...Object.entries(MODEL_KEYWORDS).map(([label, detail]) => ({ label, detail, boost: 1 })),
  ...Object.entries(MODEL_FUNCTIONS).map(([label, detail]) => ({ label, detail, apply: `${label}(` })),
];

/** Most variables are one letter, and Enter after one must start a new line. */
const SHORTEST_COMPLETED = 2;

function complete(context: CompletionContext) {
  const { state, pos, explicit } = context;
  const tokens = state.field(tokensField);
  if (tokens.some(({ kind, from, to }) => kind === "comment" && from < pos && pos <= to)) return null;
  const { from, text } = context.matchBefore(/\b(?:start|subject) \w*|[a-zA-Z]\w*/) ?? { from: pos, text: "" };
  const names = tokens.filter((token) => token.kind === "name" && token.from !== from);
  const own = [...new Set(names.map((token) => state.sliceDoc(token.from, token.to)))]
    .filter((label) => !WORDS.some((word) => word.label === label))
    .map((label) => ({ label, boost: 2 }));
  const options = [...own, ...WORDS].filter(({ label }) => label.startsWith(text));
  const whole = options.some(({ label }) => label === text);
  return explicit || (text.length >= SHORTEST_COMPLETED && !whole) ? { from, options } : null;
}

/** Highlighting and completion, both from the reader's own tokens. */
export const language = [tokensField, highlighting, autocompletion({ override: [complete], icons: false })];
