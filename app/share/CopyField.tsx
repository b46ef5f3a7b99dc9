import { useState } from "react";
import { copy } from "../ui/clipboard.ts";
import { Icon } from "../ui/Icon.tsx";

interface CopyFieldProps {
  /** In lower case, such as "link". */
  name: string;
  text: string;
  rows: number;
  /** What was copied without this button. */
  copied?: string | null;
}

/** Text with a button that copies it. Focus selects it, for where the browser refuses the button. */
export function CopyField({ name, text, rows, copied }: CopyFieldProps) {
  const [last, setLast] = useState<string | null>(null);
  const label = name[0].toUpperCase() + name.slice(1);
  return (
    <div className="copy-field">
      <textarea
        readOnly
        aria-label={label}
        rows={rows}
        value={text}
        spellCheck={false}
        onFocus={(event) => event.target.select()}
      />
      <div className="actions">
        <button type="button" className="button" onClick={async () => setLast((await copy(text, label)) ? text : null)}>
          Copy {name}
        </button>
        <span className="copied" aria-live="polite">
          {(last ?? copied) === text && (
            <>
              <Icon name="check" /> Copied
            </>
          )}
        </span>
      </div>
    </div>
  );
}
