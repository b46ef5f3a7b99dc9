import { create } from "zustand";
import { type Lesson, lessonText, readLesson, type Step } from "./format.ts";

const STORAGE_KEY = "lorentz-lab:lesson";
const EMPTY: Lesson = { title: "", summary: "", steps: [] };

interface DraftState {
  readonly lesson: Lesson;
  /** The lesson before something was removed from it, until the next change. */
  readonly before: Lesson | null;
  /** Why it is not being kept, if it is not. */
  readonly fault: string | null;
}

function stored(): DraftState {
  const state = { lesson: EMPTY, before: null, fault: null };
  try {
    const text = localStorage.getItem(STORAGE_KEY);
    return text === null ? state : { ...state, lesson: readLesson(JSON.parse(text)) };
  } catch (error) {
    return { ...state, fault: `The lesson kept in this browser cannot be read. ${(error as Error).message}` };
  }
}

/** The lesson that the user is making. All tabs share it. */
export const useDraft = create<DraftState>((set) => {
  addEventListener("storage", ({ key }) => key === STORAGE_KEY && set(stored()));
  return stored();
});

export function changeDraft(change: Partial<Lesson>, { removes = false } = {}): void {
  const old = useDraft.getState().lesson;
  const lesson = { ...old, ...change };
  let fault = null;
  try {
    localStorage.setItem(STORAGE_KEY, lessonText(lesson));
  } catch {
    fault = "This browser does not keep the lesson. Download it before you close the page.";
  }
  useDraft.setState({ lesson, before: removes ? old : null, fault });
}

export function changeStep(index: number, change: Partial<Step>): void {
  const { steps } = useDraft.getState().lesson;
  changeDraft({ steps: steps.with(index, { ...steps[index], ...change }) }, { removes: "doc" in change });
}

export const clearDraft = (): void => changeDraft(EMPTY, { removes: true });
