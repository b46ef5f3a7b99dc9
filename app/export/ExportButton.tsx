import { lazy, Suspense, useState } from "react";

const ExportDialog = lazy(() => import("./ExportDialog.tsx"));

export function ExportButton() {
  const [shown, setShown] = useState(false);
  return (
    <>
      <button type="button" className="button" aria-haspopup="dialog" onClick={() => setShown(true)}>
        Export
      </button>
      <Suspense>{shown && <ExportDialog onClose={() => setShown(false)} />}</Suspense>
    </>
  );
}
