import { type ReactNode, useId } from "react";
import { IconButton } from "./IconButton.tsx";

/** A modal dialog that is open while it is rendered. Escape, its button or a click outside closes it. */
export function Dialog({ title, onClose, children }: { title: string; onClose(): void; children: ReactNode }) {
  const id = useId();
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape closes a dialog natively
    <dialog
      className="dialog"
      aria-labelledby={id}
      ref={showModal}
      onClose={onClose}
      onClick={(event) => event.target === event.currentTarget && event.currentTarget.close()}
    >
      <div className="dialog-body">
        <div className="dialog-head">
          <h2 id={id}>{title}</h2>
          <IconButton
            icon="close"
            className="quiet"
            label="Close"
            onClick={(event) => event.currentTarget.closest("dialog")?.close()}
          />
        </div>
        {children}
      </div>
    </dialog>
  );
}

function showModal(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
}
