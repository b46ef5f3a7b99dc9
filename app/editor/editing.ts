import { create } from "zustand";

/** The editor highlights and reads its whole text at every key, so it takes no longer one. */
export const LONGEST_EDITED = 100_000;

interface EditingState {
  readonly editing: boolean;
  /** Whether the editor is to take the focus as soon as it shows. */
  readonly beckoned: boolean;
}

export const useEditing = create<EditingState>(() => ({ editing: false, beckoned: false }));

export const setEditing = (editing: boolean): void => useEditing.setState({ editing, beckoned: editing });
