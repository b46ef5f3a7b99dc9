import { type ReactNode, useState } from "react";
import "./dialog-parts.css";

interface SaveButtonProps {
  /** Long work reports the share of it that is done. */
  save(report: (share: number) => void): Promise<void> | void;
  children: ReactNode;
}

/** A button that makes a file, which may take a moment or fail. It shows the failure, as a notice would lie behind its dialog. */
export function SaveButton({ save, children }: SaveButtonProps) {
  const [done, setDone] = useState<number | null>(null);
  const [fault, setFault] = useState<string | null>(null);
  const onClick = async () => {
    if (done !== null) return;
    setDone(0);
    setFault(null);
    try {
      await save(setDone);
    } catch (error) {
      setFault((error as Error).message);
    }
    setDone(null);
  };
  return (
    <>
      <button type="button" className="button" aria-disabled={done !== null} onClick={onClick}>
        {children}
        {done ? ` ${Math.round(100 * done)} %` : null}
      </button>
      {fault && (
        <p className="field-error save-fault" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
