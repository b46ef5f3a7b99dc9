import { lazy, useState } from "react";
import { DialogButton } from "../export/DialogButton.tsx";
import { currentDoc } from "../state/store.ts";
import { copy } from "../ui/clipboard.ts";
import { lessonKeys, shareable } from "./shareable.ts";

const ShareChoices = lazy(() => import("./ShareChoices.tsx"));

export function ShareButton() {
  const [copied, setCopied] = useState<string | null>(null);
  // Safari lets a page copy only during the click, so this cannot wait for the dialog's code.
  const copyLink = async () => {
    const link = shareable(currentDoc(), lessonKeys());
    setCopied(null);
    if (link.kind === "link" && (await copy(link.address, "Link"))) setCopied(link.address);
  };
  return (
    <DialogButton label="Share" primary onOpen={copyLink}>
      <ShareChoices copied={copied} />
    </DialogButton>
  );
}
