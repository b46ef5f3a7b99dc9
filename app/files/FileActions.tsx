import { lazy, Suspense, useState } from "react";
import { createPortal } from "react-dom";

const SaveDialog = lazy(() => import("./SaveDialog.tsx"));

const startNew = async () => (await import("../editor/own-problem.ts")).newProblem();

/** It stands outside the views, which may give way to one another while the user is still choosing. */
const chooser = Object.assign(document.createElement("input"), {
  type: "file",
  hidden: true,
  async onchange() {
    const file = chooser.files?.[0];
    // Otherwise choosing the same file again would be no change.
    chooser.value = "";
    if (file) (await import("./open-file.ts")).openFile(file);
  },
});

document.body.append(chooser);

export function FileActions() {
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
        onClick={() => chooser.click()}
      >
        Open
      </button>
      <button type="button" className="link" aria-label="Save the problem" onClick={() => setSaving(true)}>
        Save
      </button>
      <Suspense>{saving && createPortal(<SaveDialog onClose={() => setSaving(false)} />, document.body)}</Suspense>
    </>
  );
}
