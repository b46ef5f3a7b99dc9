import { create } from "zustand";
import { detectFormat } from "../../src/index.ts";
import type { Doc } from "./document.ts";
import { EXAMPLES, titleOf } from "./examples.ts";

/** A piece of the user's work, as lists show it. */
export interface Draft {
  readonly id: string;
  readonly title: string;
  /** When its text last changed, in milliseconds since 1970. */
  readonly changed: number;
  /** Of its text. */
  readonly length: number;
}

interface DraftsState {
  /** The newest first. */
  readonly drafts: readonly Draft[];
  /** How many stored drafts are damaged or from a newer release. They are left as they are. */
  readonly unreadable: number;
  /** The draft that the document is. */
  readonly current: string | null;
}

export const useDrafts = create<DraftsState>(() => ({ drafts: [], unreadable: 0, current: null }));

const LONGEST_TITLE = 80;
/** A text shows its format within this many characters, but for comments of unheard-of length. */
const HEAD_LENGTH = 20_000;

export const isModelText = (text: string): boolean => detectFormat(text.slice(0, HEAD_LENGTH)) === "model";

export const untouchedExample = (text: string) => EXAMPLES.find(({ doc }) => doc.model === text);

/** A model's own title, else its file's name. */
export const nameOf = ({ model, fileName }: Doc): string =>
  ((isModelText(model) && titleOf(model)) || fileName || "Untitled problem").slice(0, LONGEST_TITLE);

/** Tells a changed example from the original. */
export const labelOf = (title: string): string =>
  EXAMPLES.some((example) => example.title === title) ? `${title}, changed` : title;

/** The time for today, and the date too for any other day. */
export function whenOf(time: number): string {
  const date = new Date(time);
  const day = date.toDateString() === new Date().toDateString() ? {} : ({ day: "numeric", month: "short" } as const);
  return date.toLocaleString(undefined, { ...day, hour: "numeric", minute: "2-digit" });
}
