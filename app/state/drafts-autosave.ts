import { InputError } from "../../src/index.ts";
import { useEditing } from "../editor/editing.ts";
import type { Doc } from "./document.ts";
import { untouchedExample, useDrafts } from "./drafts.ts";
import { claimDraft, deleteDraft, listDrafts, loadDraft, newDraftId, storeDraft } from "./drafts-storage.ts";
import { notify, useInterface } from "./interface.ts";
import { currentDoc, open, useDocumentStore } from "./store.ts";

const SAVE_INTERVAL_MS = 400;

/** An opened document and all that edits make of it. Undo can lead back into an earlier one. */
interface Work {
  /** Its draft, and the text that this page last read from it or wrote to it. */
  stored: { readonly id: string; readonly text: string; readonly mine: boolean } | null;
  /** False for a link or an example that was only looked at. */
  kept: boolean;
}

const works = new WeakMap<Doc, Work>();
const unsaved = new Map<Work, Doc>();
let opening: { doc: Doc; work: Work } | undefined;
let otherTabs: BroadcastChannel | undefined;
let queue: Promise<unknown> = Promise.resolve();
let warned = false;

/** Storage is used by one job at a time, in the order of asking. */
function inTurn<T>(job: () => Promise<T>): Promise<T> {
  const done = queue.then(job);
  queue = done.catch(() => {});
  return done;
}

const refresh = async () => useDrafts.setState(await listDrafts());

async function announce(): Promise<void> {
  otherTabs?.postMessage("changed");
  await refresh();
  showCurrent();
}

/** The history's entry names its draft, which is all that a reload has of a document too large for the address. */
function showCurrent(): void {
  const current = works.get(currentDoc())?.stored?.id ?? null;
  if (current !== useDrafts.getState().current) useDrafts.setState({ current });
  if (current !== draftIn(history.state)) history.replaceState({ ...history.state, draft: current }, "");
}

const draftIn = (state: { draft?: unknown } | null) => (typeof state?.draft === "string" ? state.draft : null);

async function save(work: Work, doc: Doc): Promise<void> {
  const { stored, kept } = work;
  const textIsNew = doc.model !== stored?.text;
  if (!kept || !/\S/.test(doc.model) || !(textIsNew || stored?.mine)) return;
  if (untouchedExample(doc.model)) {
    if (!stored) return;
    if (stored.mine) await deleteDraft(stored.id);
    work.stored = null;
  } else {
    const id = stored?.mine ? stored.id : newDraftId();
    const known = useDrafts.getState().drafts.find((draft) => draft.id === id);
    await storeDraft(id, doc, known && !textIsNew ? known.changed : Date.now(), textIsNew);
    work.stored = { id, text: doc.model, mine: true };
    warned = false;
  }
  await announce();
}

function warn(error: unknown): void {
  if (warned) return;
  warned = true;
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  const cause = full ? "This browser's storage is full" : "This browser refuses storage";
  notify(`${cause}, so your work is not saved automatically. Keep it with Save or Share.`, "error");
}

function flush(): void {
  for (const [work, doc] of unsaved) inTurn(() => save(work, doc)).catch(warn);
  unsaved.clear();
}

/** Goes on with the draft that has this text, if there is one, so that reloads and reopenings make no copies. */
async function recognise(work: Work, text: string): Promise<void> {
  if (work.stored) return;
  for (const { id, length } of useDrafts.getState().drafts) {
    if (length !== text.length || (await loadDraft(id).catch(() => null))?.model !== text) continue;
    Object.assign(work, { stored: { id, text, mine: await claimDraft(id) }, kept: true });
    return showCurrent();
  }
}

/** Opens a document as the user's own, which is saved even if it is never edited. */
export function openAndKeep(doc: Doc): void {
  opening = { doc, work: { stored: null, kept: true } };
  open(doc);
  flush();
}

export async function openDraft(id: string, show: (doc: Doc) => void = open): Promise<void> {
  flush();
  try {
    const [doc, mine] = await inTurn(() => Promise.all([loadDraft(id), claimDraft(id)]));
    opening = { doc, work: { stored: { id, text: doc.model, mine }, kept: true } };
    show(doc);
  } catch (error) {
    const cause = error instanceof InputError ? error.message : "This browser refuses storage.";
    notify(`Your saved work cannot be opened. ${cause}`, "error");
  }
}

/** Resolves to a function that puts the draft back. If it is the open one, it is saved again at its next edit. */
export function removeDraft(id: string, changed: number): Promise<() => Promise<void>> {
  flush();
  return inTurn(async () => {
    const doc = await loadDraft(id).catch(() => null);
    await deleteDraft(id);
    const work = works.get(currentDoc());
    if (work?.stored?.id === id) Object.assign(work, { stored: null, kept: false });
    await announce();
    return () =>
      inTurn(async () => {
        if (doc) await storeDraft(id, doc, changed, true);
        await announce();
        if (work) await recognise(work, currentDoc().model);
      });
  });
}

/** An empty address whose entry names a draft stands for that draft. */
function restore(id: string | null): void {
  if (id === null || location.hash) return;
  const standIn = currentDoc().model;
  openDraft(id, (doc) => {
    if (currentDoc().model === standIn) useDocumentStore.setState(({ opened }) => ({ doc, opened: opened + 1 }));
  });
}

type State = ReturnType<typeof useDocumentStore.getState>;

function workOf({ doc, opened, gesture }: State, before: State): Work {
  const fresh = { stored: null, kept: false };
  // An example is the same document at every opening, and each is another piece of work.
  if (opened !== before.opened) return opening?.doc === doc ? opening.work : fresh;
  const goesOn = gesture !== null || doc.model === before.doc.model;
  return works.get(doc) ?? (goesOn ? works.get(before.doc) : undefined) ?? fresh;
}

const embedded = () => Boolean(useInterface.getState().page.embed);
/** A lesson asks for drags at every step, which would bury the user's own work. */
const exercising = () => Boolean(useInterface.getState().page.lesson) && !useEditing.getState().editing;

/** Saves every changed problem from now on. An embedded page saves nothing. */
export function followDrafts(): void {
  const track = (doc: Doc, work: Work, entered: boolean) => {
    works.set(doc, work);
    if (embedded()) return;
    if (entered) inTurn(() => refresh().then(() => recognise(work, doc.model))).catch(() => {});
    if (unsaved.size === 0) setTimeout(flush, SAVE_INTERVAL_MS);
    unsaved.set(work, doc);
  };
  let arriving = draftIn(history.state);
  const { doc, gesture } = useDocumentStore.getState();
  track(doc, { stored: null, kept: gesture !== null || arriving !== null }, true);
  restore(arriving);

  useDocumentStore.subscribe((state, before) => {
    if (state.doc === before.doc) return;
    const work = workOf(state, before);
    track(state.doc, work, work !== works.get(before.doc));
    if (state.gesture !== null && state.doc.model !== before.doc.model && !exercising()) work.kept = true;
    showCurrent();
  });
  addEventListener("popstate", ({ state }) => {
    arriving = draftIn(state);
  });
  addEventListener("hashchange", () => restore(arriving));
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
  otherTabs = new BroadcastChannel("lorentz-lab:drafts");
  otherTabs.onmessage = () => embedded() || inTurn(refresh).catch(() => {});
}
