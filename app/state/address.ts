import { InputError } from "../../src/index.ts";
import { type Doc, sameDocument } from "./document.ts";
import { DEFAULT_EXAMPLE } from "./examples.ts";
import { notify, useInterface } from "./interface.ts";
import { documentFromLink, linkOf, pageKeysOf } from "./link.ts";
import { currentDoc, open, useDocumentStore } from "./store.ts";

/** Safari refuses more than 100 changes of the address in 30 seconds. */
const WRITE_INTERVAL_MS = 320;
/** Packing a longer text at every change would stall the page. Share still tries. */
export const LONGEST_IN_ADDRESS = 100_000;

/** The documents of lesson steps as they open. The keys `lesson` and `at` say all about them. */
export const impliedByLesson = new WeakSet<Doc>();

/** What follows `#` for a document and the keys that say how the page is shown. Throws if it is too large for a link. */
export const hashOf = (doc: Doc, page: Readonly<Record<string, string>> = {}): string =>
  [
    ...(page.lesson && impliedByLesson.has(doc) ? [] : [linkOf(doc)]),
    ...Object.entries(page).map(([key, value]) => `${key}=${encodeURIComponent(value)}`),
  ].join("&");

function documentFromAddress(): Doc {
  useInterface.setState({ page: pageKeysOf(location.hash), notice: null });
  try {
    return documentFromLink(location.hash);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify(`${error.message} ${DEFAULT_EXAMPLE.title} is shown instead.`, "error");
    return DEFAULT_EXAMPLE.doc;
  }
}

function write(method: "pushState" | "replaceState"): void {
  const doc = currentDoc();
  let hash = "";
  try {
    if (doc.model.length < LONGEST_IN_ADDRESS) hash = `#${hashOf(doc, useInterface.getState().page)}`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  if (hash !== location.hash) history[method](history.state, "", location.href.split("#")[0] + hash);
}

/** Opens the address, then keeps address and document in step. Only opening a document adds to the history. */
export function followAddress(): void {
  useDocumentStore.setState({ doc: documentFromAddress() });
  let timer: number | undefined;
  let behind = false;
  const flush = () => {
    if (behind) write("replaceState");
    behind = false;
  };
  const schedule = () => {
    behind = true;
    if (timer === undefined) flush();
    // A run of changes, such as a drag, is written when it pauses.
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      timer = undefined;
      if (behind) schedule();
    }, WRITE_INTERVAL_MS);
  };
  let navigating = false;
  useDocumentStore.subscribe((state, before) => {
    if (navigating || state.doc === before.doc) return;
    // A frame shares its host's history, and a lesson is one entry.
    const { embed, lesson } = useInterface.getState().page;
    if (state.opened === before.opened || embed || lesson) schedule();
    else write("pushState");
  });
  useInterface.subscribe((state, before) => !navigating && state.page !== before.page && schedule());
  // Whoever lets go and reaches for the address bar finds it current.
  for (const event of ["pointerup", "click", "keyup", "blur"]) addEventListener(event, flush);
  addEventListener("hashchange", () => {
    [navigating, behind] = [true, false];
    const doc = documentFromAddress();
    if (!sameDocument(doc, currentDoc())) open(doc);
    navigating = false;
  });
}
