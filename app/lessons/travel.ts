import { setPage } from "../present/page.ts";
import { impliedByLesson } from "../state/address.ts";
import { useDocumentStore } from "../state/store.ts";
import { lessonOf } from "./catalogue.ts";
import type { Step } from "./format.ts";

/** A step starts its own undo history, so that undo never shows one step's picture under another's words. */
export function loadStep({ doc }: Step): void {
  impliedByLesson.add(doc);
  useDocumentStore.setState(({ opened }) => ({
    doc,
    past: [],
    future: [],
    gesture: null,
    snapped: null,
    opened: opened + 1,
  }));
}

export function goToLessonStep(key: string, index: number, step: Step): void {
  setPage({ lesson: key, at: String(index + 1), panel: undefined });
  loadStep(step);
}

/** A lesson is one entry of the browser's history, so Back leaves it. */
export function startLesson(key: string, index = 0): void {
  const step = lessonOf(key).steps[index];
  if (self === top) history.pushState(null, "");
  goToLessonStep(key, index, step);
}

export const leaveLesson = (): void => setPage({ lesson: undefined, at: undefined });
