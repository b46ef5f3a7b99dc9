import "./dialogs.css";
import { useState } from "react";
import { type Draft, labelOf, useDrafts, whenOf } from "../state/drafts.ts";
import { openDraft, removeDraft } from "../state/drafts-autosave.ts";
import { Dialog } from "../ui/Dialog.tsx";

interface Removal {
  readonly draft: Draft;
  putBack(): Promise<void>;
}

/** Every draft. A removed one keeps its row until the dialog closes, so that it can be put back. */
export default function WorkDialog({ onClose }: { onClose(): void }) {
  const { drafts, current, unreadable } = useDrafts();
  const [rows] = useState(drafts);
  const [removals, setRemovals] = useState<readonly Removal[]>([]);
  const [refused, setRefused] = useState(false);
  const toggle = async (draft: Draft, removal?: Removal) => {
    try {
      await removal?.putBack();
      const added = removal ? [] : [{ draft, putBack: await removeDraft(draft.id, draft.changed) }];
      setRemovals((all) => [...all.filter((other) => other !== removal), ...added]);
    } catch {
      setRefused(true);
    }
  };
  const reopen = (id: string, row: HTMLElement) => {
    row.closest("dialog")?.close();
    if (id !== current) openDraft(id);
  };
  return (
    <Dialog title="Your work" onClose={onClose}>
      <ul className="file-rows">
        {rows.map((draft) => {
          const removal = removals.find((each) => each.draft === draft);
          const label = labelOf(draft.title);
          const verb = removal ? "Put back" : "Remove";
          return (
            <li key={draft.id}>
              <button
                type="button"
                className="file-row"
                disabled={Boolean(removal)}
                onClick={(event) => reopen(draft.id, event.currentTarget)}
              >
                <strong>{label}</strong>
                <span className="note">
                  {removal ? "Removed" : whenOf(draft.changed)}
                  {draft.id === current && " · open now"}
                </span>
              </button>
              <button
                type="button"
                className="button"
                aria-label={`${verb} ${label}`}
                onClick={() => toggle(draft, removal)}
              >
                {verb}
              </button>
            </li>
          );
        })}
      </ul>
      {refused && (
        <p className="field-error" role="alert">
          This browser refused the change to its storage.
        </p>
      )}
      <p className="note file-note">
        Each problem that you change or open from a file is kept here, in this browser only.
        {unreadable > 0 && ` Not listed, as damaged or from a newer release: ${unreadable}.`}
      </p>
    </Dialog>
  );
}
