import { memo, useState } from "react";
import { parseNumber, short } from "./numbers.ts";
import { Term } from "./Tex.tsx";
import { useThrottled } from "./use-throttled.ts";

interface NumberFieldProps {
  label: string;
  /** Null is a number left to the program. */
  value: number | null;
  /** Says what is wrong with a number, if anything. */
  check?(value: number): string | null;
  onChange(value: number): void;
}

/** A field has room for six characters. */
const fitted = (value: number) =>
  [4, 3].map((digits) => short(value, digits)).find((text) => text.length <= 6) ?? short(value, 2);

/** Shows a few digits, and all of them while it is being edited. Enter or leaving it commits; Escape reverts. */
export function NumberField({ label, value, check, onChange }: NumberFieldProps) {
  const [draft, setDraft] = useState<string | null>(null);
  const [focused, setFocused] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const reset = () => {
    setDraft(null);
    setError(null);
  };
  const commit = () => {
    if (draft === null) return;
    const typed = parseNumber(draft);
    const wrong = typed === null ? `“${draft.slice(0, 20)}” is not a number. Write 0.5, 1/3 or 1e-8.` : check?.(typed);
    if (typed === null || wrong) return setError(wrong ?? null);
    reset();
    if (typed !== value) onChange(typed);
  };
  return (
    <>
      <input
        className="number"
        aria-label={label}
        aria-invalid={error ? true : undefined}
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="done"
        data-unsaved={draft === null ? undefined : ""}
        placeholder="auto"
        value={draft ?? (focused || value === null ? String(value ?? "") : fitted(value))}
        onChange={(event) => setDraft(event.target.value)}
        onFocus={({ target }) => {
          // The full digits go in before the selection is made, or typing would append to them.
          target.value = draft ?? String(value ?? "");
          target.select();
          setFocused(true);
        }}
        onBlur={() => {
          commit();
          setFocused(false);
        }}
        onKeyDown={({ key }) => {
          if (key === "Enter") commit();
          if (key === "Escape") reset();
        }}
      />
      {error && (
        <span className="field-error" role="alert">
          {error}
        </span>
      )}
    </>
  );
}

interface VectorFieldProps {
  /** Its coordinates are labelled "name 1", "name 2" and so on. */
  name: string;
  tex: string;
  tip?: string;
  value: readonly number[];
  onChange(value: number[]): void;
}

/** Writing to an input is slow, so in a drag these follow as the side panels do. */
export const VectorField = (props: VectorFieldProps) => <Coordinates {...useThrottled(props)} />;

const Coordinates = memo(function Coordinates({ name, tex, tip, value, onChange }: VectorFieldProps) {
  return (
    <div className="field">
      <Term tip={tip}>{tex}</Term>
      <div className="coordinates" data-count={Math.min(value.length, 3)}>
        {value.map((coordinate, i) => (
          <NumberField
            key={i}
            label={`${name} ${i + 1}`}
            value={coordinate}
            onChange={(typed) => onChange(value.with(i, typed))}
          />
        ))}
      </div>
    </div>
  );
});
