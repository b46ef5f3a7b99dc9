import { Dialog } from "../ui/Dialog.tsx";
import "./key-sheet.css";

const MOD = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

/** Keys stand in square brackets. */
const GROUPS: Readonly<Record<string, readonly (readonly [keys: string, effect: string])[]>> = {
  Page: [
    ["[Tab]", "Reach every control, handle and symbol"],
    ["[←] [→]", "Previous or next iterate, or tab"],
    ["[Space]", "Play or pause the run"],
    ["[PgUp] [PgDn]", "Previous or next step of a lesson"],
    [`[${MOD}] [Z]`, "Undo"],
    [`[${MOD}] [Shift] [Z]`, `Redo, as does ${MOD} Y`],
    ["[Enter] / [Esc]", "Accept or drop a typed number"],
    ["[?]", "This sheet"],
  ],
  "A handle": [
    ["[←] [→] [↑] [↓]", "Move it, once it has the focus"],
    ["[PgUp] [PgDn]", "Move it in depth, or far in a plane"],
    ["[Shift] + key", "Move ten times as far"],
    ["[Shift] + drag", "Keep it level"],
    ["[Alt] + either", "Do not snap"],
  ],
  "The camera": [
    ["[←] [→] [↑] [↓]", "Turn, once the picture has the focus"],
    ["[Shift] + key or drag", "Pan, as with two fingers or the right button"],
    ["[+] [−] or wheel", "Zoom"],
    [`[${MOD}] + wheel`, "Zoom where the page scrolls"],
  ],
  Presenting: [
    ["[PgDn] [→] [↓]", "Next step of the lesson or the run"],
    ["[PgUp] [←] [↑]", "Previous step"],
    ["[Home] / [End]", "First or last step"],
    ["[B] [.] / [W] [,]", "Black or white screen"],
    ["[Q]", "QR code of this state"],
    ["[F] [F5]", "Full screen"],
    ["[Esc]", "Stop presenting"],
  ],
};

export default function KeySheet({ onClose }: { onClose(): void }) {
  return (
    <Dialog title="Keys" onClose={onClose}>
      <div className="key-sheet">
        {Object.entries(GROUPS).map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {rows.map(([keys, effect]) => (
                <div key={keys}>
                  <dt>{keys.split(/\[(.+?)\]/).map((part, i) => (i % 2 ? <kbd key={i}>{part}</kbd> : part))}</dt>
                  <dd>{effect}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
