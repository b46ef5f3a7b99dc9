import { create } from "zustand";

interface LessonStep {
  /** The sections that the step asks for; null if it names none. */
  readonly panels: readonly string[] | null;
  /** The iterate at which the step opens, if its task is to reach the end of the run. */
  readonly runsFrom: number | null;
  /** Goes so many steps on or back; null while no lesson is open. */
  readonly move: ((by: number) => void) | null;
}

export const NO_STEP: LessonStep = { panels: null, runsFrom: null, move: null };

/** What presenting and embedding need of an open lesson, without loading the lessons' code. */
export const useLessonStep = create<LessonStep>(() => NO_STEP);
