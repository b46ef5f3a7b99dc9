import { type ReactNode, Suspense, useState } from "react";
import { Boundary } from "../ui/Boundary.tsx";
import { Dialog } from "../ui/Dialog.tsx";

interface DialogButtonProps {
  label: string;
  primary?: boolean;
  onOpen?(): void;
  /** May be loaded on demand: the dialog opens at once, and the page survives if its content never comes. */
  children: ReactNode;
}

export function DialogButton({ label, primary, onOpen, children }: DialogButtonProps) {
  const [shown, setShown] = useState(false);
  const open = () => {
    onOpen?.();
    setShown(true);
  };
  return (
    <>
      <button type="button" className={primary ? "button primary" : "button"} aria-haspopup="dialog" onClick={open}>
        {label}
      </button>
      {shown && (
        <Dialog title={label} onClose={() => setShown(false)}>
          <Boundary>
            <Suspense fallback={<p className="note">Loading…</p>}>{children}</Suspense>
          </Boundary>
        </Dialog>
      )}
    </>
  );
}
