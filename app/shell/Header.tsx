import { ExportButton } from "../export/ExportButton.tsx";
import { startPresenting } from "../present/page.ts";
import { ShareButton } from "../share/ShareButton.tsx";
import { redo, undo, useDocumentStore } from "../state/store.ts";
import { chooseTheme, useTheme } from "../state/theme.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { Tabs } from "./Tabs.tsx";
import "./header.css";

function History() {
  const canUndo = useDocumentStore(({ past }) => past.length > 0);
  const canRedo = useDocumentStore(({ future }) => future.length > 0);
  return (
    <>
      <IconButton icon="undo" className="quiet" label="Undo" data-tip="Undo" aria-disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" className="quiet" label="Redo" data-tip="Redo" aria-disabled={!canRedo} onClick={redo} />
    </>
  );
}

function ThemeButton() {
  const other = useTheme(({ theme }) => (theme === "dark" ? "light" : "dark"));
  const label = `Use the ${other} theme`;
  return (
    <IconButton icon="theme" className="quiet" label={label} data-tip={label} onClick={() => chooseTheme(other)} />
  );
}

export function Header({ hidden, onOpen }: { hidden: boolean; onOpen(dialog: "lessons" | "keys"): void }) {
  return (
    <header className="header" hidden={hidden}>
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M1.6 8.2 12 22 22.4 8.2Z" fill="var(--cone)" />
          <ellipse cx="12" cy="7" rx="11" ry="4" fill="var(--x)" />
        </svg>
        Lorentz Lab
      </h1>
      <Tabs />
      <div className="tools">
        <History />
        <ThemeButton />
        <IconButton
          icon="help"
          className="quiet keys"
          label="Keys"
          aria-haspopup="dialog"
          data-tip="Keys (?)"
          onClick={() => onOpen("keys")}
        />
      </div>
      <div className="actions">
        <button type="button" className="button" aria-haspopup="dialog" onClick={() => onOpen("lessons")}>
          Lessons
        </button>
        <ExportButton />
        <button type="button" className="button" id="present" onClick={startPresenting}>
          Present
        </button>
        <ShareButton />
      </div>
    </header>
  );
}
