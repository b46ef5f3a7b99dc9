import "../../files/picker.css";
import { lazy, Suspense, useState } from "react";
import { labelOf, nameOf, untouchedExample, useDrafts, whenOf } from "../../state/drafts.ts";
import { EXAMPLES } from "../../state/examples.ts";
import { currentDoc, open, useDoc } from "../../state/store.ts";
import { IconButton } from "../../ui/IconButton.tsx";

const WorkDialog = lazy(() => import("../../files/WorkDialog.tsx"));

const GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];
/** More would push the examples out of sight. The dialog lists them all. */
const MOST_DRAFTS_LISTED = 6;

async function choose(chosen: string): Promise<void> {
  const example = EXAMPLES.find(({ name }) => name === chosen);
  if (example) open({ ...example.doc, view: currentDoc().view });
  else (await import("../../state/drafts-autosave.ts")).openDraft(chosen);
}

export function ProblemPicker() {
  const example = useDoc((doc) => untouchedExample(doc.model)?.name);
  const title = useDoc(nameOf);
  const { drafts, current, unreadable } = useDrafts();
  const [managing, setManaging] = useState(false);
  const others = drafts.filter(({ id }) => id !== current).slice(0, MOST_DRAFTS_LISTED);
  return (
    <div className="picker">
      <select
        className="select"
        aria-label="Problem"
        value={example ?? ""}
        onChange={(event) => choose(event.target.value)}
      >
        {(!example || others.length > 0) && (
          <optgroup label="Your work">
            {!example && <option value="">{labelOf(title)}</option>}
            {others.map((draft) => (
              <option key={draft.id} value={draft.id}>
                {labelOf(draft.title)} · {whenOf(draft.changed)}
              </option>
            ))}
          </optgroup>
        )}
        {GROUPS.map((group) => (
          <optgroup key={group} label={group}>
            {EXAMPLES.filter((each) => each.group === group).map(({ name, title }) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      {(drafts.length + unreadable > 0 || managing) && (
        <IconButton
          icon="folder"
          label="Your work"
          data-tip="Your work, saved in this browser"
          onClick={() => setManaging(true)}
        />
      )}
      <Suspense>{managing && <WorkDialog onClose={() => setManaging(false)} />}</Suspense>
    </div>
  );
}
