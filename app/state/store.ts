import { create } from "zustand";
import { HOME } from "../render/lens.ts";
import type { Doc, View } from "./document.ts";
import { DEFAULT_EXAMPLE } from "./examples.ts";

const UNDO_DEPTH = 200;

/** Edits that share a gesture are one undo step. */
export type Gesture = symbol | string;

interface DocumentState {
  readonly doc: Doc;
  readonly past: readonly Doc[];
  readonly future: readonly Doc[];
  readonly gesture: Gesture | null;
  /** What the last edit snapped to, in words. */
  readonly snapped: string | null;
  /** Counts the documents opened, as opposed to edited. */
  readonly opened: number;
  /** Counts the times that the picture was asked to frame itself anew. */
  readonly fits: number;
}

export const useDocumentStore = create<DocumentState>(() => ({
  doc: DEFAULT_EXAMPLE.doc,
  past: [],
  future: [],
  gesture: null,
  snapped: null,
  opened: 0,
  fits: 0,
}));

export const useDoc = <T>(select: (doc: Doc) => T): T => useDocumentStore((state) => select(state.doc));
export const currentDoc = (): Doc => useDocumentStore.getState().doc;

/** A change that undo takes back. */
export function edit(change: Partial<Doc>, gesture: Gesture = Symbol(), snapped: string | null = null): void {
  useDocumentStore.setState(({ doc, past, gesture: last }) => ({
    doc: { ...doc, ...change },
    past: gesture === last ? past : [...past.slice(1 - UNDO_DEPTH), doc],
    future: [],
    gesture,
    snapped,
  }));
}

/** A change in how the work is looked at, which links keep and undo passes over. */
export function look(change: Partial<Doc>): void {
  useDocumentStore.setState(({ doc }) => ({ doc: { ...doc, ...change } }));
}

/** Replaces the document. Undo brings the old one back. */
export function open(doc: Doc): void {
  useDocumentStore.setState((state) => ({
    doc,
    past: [...state.past.slice(1 - UNDO_DEPTH), state.doc],
    future: [],
    gesture: null,
    snapped: null,
    opened: state.opened + 1,
  }));
}

export function undo(): void {
  const { doc, past, future } = useDocumentStore.getState();
  if (past.length === 0) return;
  useDocumentStore.setState({
    doc: past.at(-1),
    past: past.slice(0, -1),
    future: [doc, ...future],
    gesture: null,
    snapped: null,
  });
}

export function redo(): void {
  const { doc, past, future } = useDocumentStore.getState();
  if (future.length === 0) return;
  useDocumentStore.setState({
    doc: future[0],
    past: [...past, doc],
    future: future.slice(1),
    gesture: null,
    snapped: null,
  });
}

/** Frames what matters now, from the same side. */
export function fit(): void {
  useDocumentStore.setState(({ doc, fits }) => ({
    doc: { ...doc, camera: { ...HOME, angles: doc.camera.angles, orthographic: doc.camera.orthographic } },
    fits: fits + 1,
  }));
}

/** Turns to another picture, which the old camera would not suit. */
export function turnTo(change: Partial<Doc>): void {
  look({ ...change, camera: { ...HOME, orthographic: currentDoc().camera.orthographic } });
}

export function showView(view: View): void {
  if (view !== currentDoc().view) turnTo({ view });
}
