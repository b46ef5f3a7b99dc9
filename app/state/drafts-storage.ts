import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import * as v from "valibot";
import { InputError } from "../../src/index.ts";
import { type Doc, readDocument } from "./document.ts";
import { type Draft, nameOf } from "./drafts.ts";
import { count, within } from "./schemas.ts";

const VERSION = 1;
/** The last instant that a Date can hold. */
const END_OF_TIME = 8.64e15;

const entrySchema = v.object({
  version: v.literal(VERSION),
  id: v.string(),
  title: v.string(),
  changed: within({ min: 0, max: END_OF_TIME }),
  length: count,
  /** The document without its text. */
  settings: v.record(v.string(), v.unknown()),
});

/** Texts stand apart, so that listing the drafts or turning the camera never moves megabytes. */
interface Stores extends DBSchema {
  entries: { key: string; value: unknown };
  texts: { key: string; value: unknown };
}

let connection: Promise<IDBPDatabase<Stores>> | undefined;

function database(): Promise<IDBPDatabase<Stores>> {
  connection ??= openDB<Stores>("lorentz-lab", VERSION, {
    upgrade(created) {
      created.createObjectStore("entries");
      created.createObjectStore("texts");
    },
    terminated() {
      connection = undefined;
    },
  });
  return connection;
}

export async function listDrafts(): Promise<{ drafts: Draft[]; unreadable: number }> {
  const stored = await (await database()).getAll("entries");
  const drafts = stored.filter((entry) => v.is(entrySchema, entry)).sort((a, b) => b.changed - a.changed);
  return { drafts, unreadable: stored.length - drafts.length };
}

/** Throws an InputError if the draft is gone or damaged. */
export async function loadDraft(id: string): Promise<Doc> {
  const stores = (await database()).transaction(["entries", "texts"]);
  const [entry, model] = await Promise.all([
    stores.objectStore("entries").get(id),
    stores.objectStore("texts").get(id),
  ]);
  if (entry === undefined) throw new InputError("It was removed.");
  if (!v.is(entrySchema, entry)) throw new InputError("It is damaged, or was saved by a newer release.");
  return readDocument({ ...entry.settings, model });
}

/** Entry and text are stored together or not at all. `textIsNew` false spares writing a text that is there. */
export async function storeDraft(id: string, doc: Doc, changed: number, textIsNew: boolean): Promise<void> {
  const { model, ...settings } = doc;
  const entry = { version: VERSION, id, title: nameOf(doc), changed, length: model.length, settings };
  const stores = (await database()).transaction(["entries", "texts"], "readwrite");
  const texts = stores.objectStore("texts");
  const write = async () => {
    if (textIsNew || !(await texts.getKey(id))) await texts.put(model, id);
    await stores.objectStore("entries").put(entry, id);
  };
  await Promise.all([write(), stores.done]);
}

export async function deleteDraft(id: string): Promise<void> {
  const stores = (await database()).transaction(["entries", "texts"], "readwrite");
  await Promise.all([stores.objectStore("entries").delete(id), stores.objectStore("texts").delete(id), stores.done]);
}

const claims = new Set<string>();

/** Asks for the sole right to write a draft, until the page closes. Without Web Locks nobody gets it. */
export async function claimDraft(id: string): Promise<boolean> {
  if (claims.has(id)) return true;
  const granted = await new Promise<boolean>((resolve) => {
    if (!navigator.locks) return resolve(false);
    navigator.locks
      .request(`lorentz-lab:draft:${id}`, { ifAvailable: true }, (lock) => {
        resolve(lock !== null);
        return lock && new Promise(() => {});
      })
      .catch(() => resolve(false));
  });
  if (granted) claims.add(id);
  return granted;
}

/** An id that this page alone writes to. */
export function newDraftId(): string {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  claimDraft(id);
  claims.add(id);
  return id;
}
