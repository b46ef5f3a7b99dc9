import { useMemo } from "react";
import { BaseField } from "../share/BaseField.tsx";
import { QrCode } from "../share/QrCode.tsx";
import { lessonKeys, shareable, useBase } from "../share/shareable.ts";
import { useDoc } from "../state/store.ts";
import { Dialog } from "../ui/Dialog.tsx";
import "../export/dialog-parts.css";
import "../share/share.css";

/** Past about 130 modules a side, a code on a projector is too fine to scan from a seat. */
const LONGEST_WITH_LESSON = 1400;

/** The current state as a QR code for the hall, with its lesson if that fits. */
export function CodeDialog({ onClose }: { onClose(): void }) {
  const doc = useDoc((current) => current);
  const base = useBase((state) => state.base);
  const link = useMemo(() => {
    const whole = shareable(doc, lessonKeys());
    return whole.kind === "link" && whole.address.length <= LONGEST_WITH_LESSON ? whole : shareable(doc);
  }, [doc, base]);
  return (
    <Dialog title="Take this picture with you" onClose={onClose}>
      <div className="present-code">
        {link.kind === "link" ? <QrCode text={link.address} /> : <p>{link.message}</p>}
        {link.kind === "link" && link.local && <BaseField />}
      </div>
    </Dialog>
  );
}
