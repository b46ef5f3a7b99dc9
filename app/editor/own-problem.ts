import { type Doc, readDocument } from "../state/document.ts";
import { openAndKeep } from "../state/drafts-autosave.ts";
import { currentDoc, open } from "../state/store.ts";
import { setEditing } from "./editing.ts";

const STARTING_TEXT = `# My problem
# Drag p, or change any line.
p = (2, 1.5)         # a point to drag
r = 1 in [0.2, 3]    # a slider

minimize norm((x, y) - p)^2
subject to
  norm(x, y) <= r
  x + 2 y <= 1.5
`;

/** The user's own problem is solved by `auto`, in a view that shows problems. */
function documentOf(model: string, fileName = ""): Doc {
  const { view } = currentDoc();
  return readDocument({ model, fileName, method: "auto", view: view === "projection" ? "newton" : view });
}

export function newProblem(): void {
  open(documentOf(STARTING_TEXT));
  setEditing(true);
}

export const openProblem = (text: string, fileName: string): void => openAndKeep(documentOf(text, fileName));
