import { acceptCompletion } from "@codemirror/autocomplete";
import { insertNewlineKeepIndent, standardKeymap } from "@codemirror/commands";
import { Annotation } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import { useRunStore } from "../state/run.ts";
import { currentDoc, redo, undo, useDocumentStore } from "../state/store.ts";
import { LONGEST_EDITED } from "./editing.ts";
import { errorMark, markError } from "./error-mark.ts";
import { language } from "./language.ts";
import { difference } from "./text-changes.ts";
import { theme } from "./theme.ts";
import { typeText } from "./typing.ts";

/** Half a line is nearly always wrong, so an error is marked only once the typing has paused this long. */
const ERROR_DELAY_MS = 600;

const fromDocument = Annotation.define<true>();
let typedAt = Number.NEGATIVE_INFINITY;

function onUpdate({ docChanged, transactions, changes, state }: ViewUpdate): void {
  if (!docChanged || transactions.some((transaction) => transaction.annotation(fromDocument))) return;
  const is = (event: string) => transactions.some((transaction) => transaction.isUserEvent(event));
  const place = { from: 0, to: 0, end: 0, breaksLine: false };
  changes.iterChanges((from, to, _, end, added) =>
    Object.assign(place, { from, to, end, breaksLine: added.lines > 1 }),
  );
  const kind =
    is("input.paste") || is("input.drop") ? "other" : is("input") ? "type" : is("delete") ? "delete" : "other";
  typedAt = performance.now();
  typeText(state.doc.toString(), { ...place, kind, time: typedAt });
}

/** Takes a step through the document's history, which is the only one, and puts the caret where the text changed. */
const travel = (step: () => void) => (view: EditorView) => {
  const before = view.state.doc.toString();
  step();
  const after = view.state.doc.toString();
  const { from, insert } = difference(before, after);
  if (after !== before) view.dispatch({ selection: { anchor: from + insert.length }, scrollIntoView: true });
  return true;
};

/** Input that the browser must not carry out by itself. */
function takeInput({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
  // From the browser's menu, or a shaken phone.
  if (inputType.startsWith("history")) return travel(inputType === "historyUndo" ? undo : redo)(view);
  // Typed over a selection that holds an error's message, Chromium leaves a line break in its place.
  const { state } = view;
  if (inputType !== "insertText" || !data || !cancelable || state.selection.main.empty) return false;
  view.dispatch(state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

/** On a narrow screen the picture sticks to the top, and the caret must not scroll beneath it. */
function pictureMargin(view: EditorView) {
  const picture = document.querySelector(".middle");
  if (!picture || getComputedStyle(picture).position !== "sticky") return null;
  return { top: Math.max(0, picture.getBoundingClientRect().bottom - view.scrollDOM.getBoundingClientRect().top) };
}

const extensions = [
  lineNumbers(),
  EditorView.lineWrapping,
  placeholder("minimize … subject to …"),
  language,
  errorMark,
  theme,
  keymap.of([
    { key: "Mod-z", run: travel(undo) },
    { key: "Mod-Shift-z", run: travel(redo) },
    { key: "Mod-y", run: travel(redo) },
    { key: "Tab", run: acceptCompletion },
    { key: "Enter", run: insertNewlineKeepIndent },
    ...standardKeymap,
  ]),
  EditorView.domEventHandlers({ beforeinput: takeInput }),
  EditorView.contentAttributes.of({ "aria-label": "Model text", tabindex: "0" }),
  EditorView.scrollMargins.of(pictureMargin),
  EditorView.updateListener.of(onUpdate),
];

/** In a shadow root CodeMirror styles itself by a constructed sheet, which a strict content security policy allows. */
function create(): { host: HTMLElement; view: EditorView } {
  const host = Object.assign(document.createElement("div"), { className: "code" });
  const root = host.attachShadow({ mode: "open" });
  // The page's shortcuts cannot see that a key comes from a text field in there.
  host.addEventListener("keydown", (event) => event.stopPropagation());
  return { host, view: new EditorView({ root, parent: root, extensions }) };
}

function showText(view: EditorView): void {
  const { model } = currentDoc();
  if (model.length > LONGEST_EDITED) return;
  const [shown, text] = [view.state.doc.toString(), model.replace(/\r\n?/g, "\n")];
  if (shown !== text) view.dispatch({ changes: difference(shown, text), annotations: fromDocument.of(true) });
}

/** There is one editor, which keeps its caret when typing turns the page into another view. */
let editor: ReturnType<typeof create> | undefined;

export function focusCode(): void {
  editor?.view.focus();
  editor?.view.dispatch({ scrollIntoView: true });
}

export const codeHasFocus = (): boolean => document.activeElement === editor?.host;

/** Shows the editor in `parent` and keeps it in step with the document, until the function returned is called. */
export function attachCode(parent: HTMLElement): () => void {
  editor ??= create();
  const { host, view } = editor;
  parent.append(host);
  let timer: number | undefined;
  const showFailure = () => {
    const { failure } = useRunStore.getState();
    const wait = failure ? typedAt + ERROR_DELAY_MS - performance.now() : 0;
    clearTimeout(timer);
    timer = window.setTimeout(() => view.dispatch({ effects: markError.of(failure?.line ? failure : null) }), wait);
  };
  showText(view);
  showFailure();
  const stops = [
    useDocumentStore.subscribe(({ doc }, before) => doc.model !== before.doc.model && showText(view)),
    useRunStore.subscribe(({ failure }, before) => failure !== before.failure && showFailure()),
  ];
  return () => {
    for (const stop of stops) stop();
    clearTimeout(timer);
    host.remove();
  };
}
