import type { ReactNode } from "react";

export interface Option<T> {
  readonly value: T;
  readonly label: ReactNode;
  /** For screen readers, where the label is a symbol. */
  readonly name?: string;
  readonly tip?: string;
  /** It stays focusable, so that its tip can say why. */
  readonly disabled?: boolean;
}

interface SegmentedProps<T> {
  label: string;
  options: readonly Option<T>[];
  value: T;
  onChange(value: T): void;
}

export function Segmented<T>({ label, options, value, onChange }: SegmentedProps<T>) {
  return (
    <fieldset className="segmented" aria-label={label}>
      {options.map((option) => (
        <button
          key={String(option.value)}
          type="button"
          aria-label={option.name}
          aria-pressed={option.value === value}
          aria-disabled={option.disabled || undefined}
          data-tip={option.tip}
          onClick={() => !option.disabled && option.value !== value && onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </fieldset>
  );
}
