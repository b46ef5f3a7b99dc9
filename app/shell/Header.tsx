import { ExportButton } from "../export/ExportButton.tsx";
import { ShareButton } from "../share/ShareButton.tsx";
import { redo, undo, useDocumentStore } from "../state/store.ts";
import { chooseTheme, useTheme } from "../state/theme.ts";
import { Icon } from "../ui/Icon.tsx";
import { useShortcut } from "../ui/use-shortcut.ts";
import { Tabs } from "./Tabs.tsx";

function History() {
  const canUndo = useDocumentStore(({ past }) => past.length > 0);
  const canRedo = useDocumentStore(({ future }) => future.length > 0);
  useShortcut("Mod+z", undo);
  useShortcut("Mod+Shift+z", redo);
  useShortcut("Mod+y", redo);
  return (
    <>
      <button
        type="button"
        className="button icon quiet"
        aria-label="Undo"
        data-tip="Undo"
        aria-disabled={!canUndo}
        onClick={undo}
      >
        <Icon name="undo" />
      </button>
      <button
        type="button"
        className="button icon quiet"
        aria-label="Redo"
        data-tip="Redo"
        aria-disabled={!canRedo}
        onClick={redo}
      >
        <Icon name="redo" />
      </button>
    </>
  );
}

function ThemeButton() {
  const other = useTheme(({ theme }) => (theme === "dark" ? "light" : "dark"));
  const label = `Use the ${other} theme`;
  return (
    <button
      type="button"
      className="button icon quiet"
      aria-label={label}
      data-tip={label}
      onClick={() => chooseTheme(other)}
    >
      <Icon name="theme" />
    </button>
  );
}

export function Header() {
  return (
    <header className="header">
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
      </div>
      <div className="actions">
        <ExportButton />
        <ShareButton />
      </div>
    </header>
  );
}
