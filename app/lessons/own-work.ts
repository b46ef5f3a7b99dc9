import { readDocument } from "../state/document.ts";
import { useInterface } from "../state/interface.ts";
import { useDocumentStore } from "../state/store.ts";

const STORAGE_KEY = "lorentz-lab:before-lesson";

type Work = Pick<ReturnType<typeof useDocumentStore.getState>, "doc" | "past" | "future">;

let kept: Work | null = null;

function putAside(): void {
  const { doc, past, future } = useDocumentStore.getState();
  kept = { doc, past, future };
  try {
    sessionStorage.removeItem(STORAGE_KEY);
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(doc));
  } catch {
    // Where storage is refused or full, the work is kept until the page closes.
  }
}

/** What was put aside before the page was reloaded. */
function stored(): Work | null {
  try {
    const text = sessionStorage.getItem(STORAGE_KEY);
    sessionStorage.removeItem(STORAGE_KEY);
    return text === null ? null : { doc: readDocument(JSON.parse(text)), past: [], future: [] };
  } catch {
    return null;
  }
}

function bringBack(): void {
  const reloaded = stored();
  const work = kept ?? reloaded;
  kept = null;
  if (work) useDocumentStore.setState(({ fits }) => ({ ...work, gesture: null, snapped: null, fits: fits + 1 }));
}

/** Puts the document and its undo steps aside while a lesson is open, however the lesson is entered and left. */
export const keepOwnWork = (): (() => void) =>
  useInterface.subscribe(({ page }, before) => {
    if (page.lesson && !before.page.lesson) putAside();
    if (!page.lesson && before.page.lesson) bringBack();
  });
