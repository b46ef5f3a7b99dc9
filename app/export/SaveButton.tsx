import { type ReactNode, useState } from "react";
import "./dialog-parts.css";

/** A button that makes a file, which may take a moment or fail. It shows the failure, as a notice would lie behind its dialog. */
export function SaveButton({ save, children }: { save(): Promise<void> | void; children: ReactNode }) {
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState<string | null>(null);
  const onClick = async () => {
    if (busy) return;
    setBusy(true);
    setFault(null);
    try {
      await save();
    } catch (error) {
      setFault((error as Error).message);
    }
    setBusy(false);
  };
  return (
    <>
      <button type="button" className="button" aria-disabled={busy} onClick={onClick}>
        {children}
      </button>
      {fault && (
        <p className="field-error save-fault" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
