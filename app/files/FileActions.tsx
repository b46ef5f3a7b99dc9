import { type ChangeEvent, lazy, Suspense, useRef, useState } from "react";

const SaveDialog = lazy(() => import("./SaveDialog.tsx"));

const startNew = async () => (await import("../editor/own-problem.ts")).newProblem();

async function openChosen({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
  const file = target.files?.[0];
  // Otherwise choosing the same file again would be no change.
  target.value = "";
  if (file) (await import("./open-file.ts")).openFile(file);
}

export function FileActions() {
  const chooser = useRef<HTMLInputElement>(null);
  const [saving, setSaving] = useState(false);
  return (
    <>
      <button type="button" className="link" aria-label="New problem" onClick={startNew}>
        New
      </button>
      <button
        type="button"
        className="link"
        aria-label="Open a file"
        data-tip="Open a .socp, JSON, CBF or MAT file, or drop one anywhere on the page."
        onClick={() => chooser.current?.click()}
      >
        Open
      </button>
      <input ref={chooser} type="file" hidden onChange={openChosen} />
      <button type="button" className="link" aria-label="Save the problem" onClick={() => setSaving(true)}>
        Save
      </button>
      <Suspense>{saving && <SaveDialog onClose={() => setSaving(false)} />}</Suspense>
    </>
  );
}
