import { lazy, Suspense, useState } from "react";
import { currentDoc } from "../state/store.ts";
import { copy } from "../ui/clipboard.ts";
import { lessonKeys, shareable } from "./shareable.ts";

const ShareDialog = lazy(() => import("./ShareDialog.tsx"));

export function ShareButton() {
  const [shown, setShown] = useState<{ copied: string | null } | null>(null);
  // Safari lets a page copy only during the click, so this cannot wait for the dialog's code.
  const share = async () => {
    const link = shareable(currentDoc(), lessonKeys());
    setShown({ copied: link.kind === "link" && (await copy(link.address, "The link")) ? link.address : null });
  };
  return (
    <>
      <button type="button" className="button primary" aria-haspopup="dialog" onClick={share}>
        Share
      </button>
      <Suspense>{shown && <ShareDialog copied={shown.copied} onClose={() => setShown(null)} />}</Suspense>
    </>
  );
}
