import { type FormEvent, useId, useState } from "react";
import { InputError } from "../../src/index.ts";
import { readBase } from "./hosts.ts";
import { rememberBase, useBase } from "./shareable.ts";

/** For a copy of the app that others cannot reach: asks where a hosted one is. */
export function BaseField({ orFile = false }: { orFile?: boolean }) {
  const id = useId();
  const base = useBase((state) => state.base);
  const [typed, setTyped] = useState(base ?? "");
  const [fault, setFault] = useState<string | null>(null);
  const submit = (event: FormEvent) => {
    event.preventDefault();
    try {
      const read = typed.trim() ? readBase(typed) : null;
      rememberBase(read);
      setTyped(read ?? "");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFault(error.message);
    }
  };
  return (
    <form className={`verdict base-field ${base ? "" : "degenerate"}`} onSubmit={submit}>
      {base ? (
        <p>Links point to the hosted copy below. Empty the field to forget it.</p>
      ) : (
        <p>
          <strong>Others cannot open this link</strong>, because the app runs on your computer. Give the address of a
          hosted copy{orFile && ", or send the file below"}.
        </p>
      )}
      <div className="actions">
        <input
          className="select"
          aria-label="Address of a hosted copy"
          aria-invalid={fault ? true : undefined}
          aria-describedby={id}
          inputMode="url"
          autoCapitalize="none"
          spellCheck={false}
          placeholder="https://example.org/lorentz-lab/"
          value={typed}
          onChange={(event) => {
            setTyped(event.target.value);
            setFault(null);
          }}
        />
        <button type="submit" className="button">
          Remember
        </button>
      </div>
      {fault && (
        <p id={id} className="field-error" role="alert">
          {fault}
        </p>
      )}
    </form>
  );
}
