import { create } from "zustand";

interface LessonStep {
  /** The sections that the step asks for; null if it names none. */
  readonly panels: readonly string[] | null;
  /** Goes so many steps on or back; null while no lesson is open. */
  readonly move: ((by: number) => void) | null;
}

export const NO_STEP: LessonStep = { panels: null, move: null };

/** What presenting and embedding need of an open lesson, without loading the lessons' code. */
export const useLessonStep = create<LessonStep>(() => NO_STEP);
