import type { ComponentProps } from "react";
import type { Color } from "../figure/palette.ts";

/** One of several things that are switched on and off, in a `.chips` row. */
export function Chip({
  on,
  color = "x",
  children,
  ...button
}: { on: boolean; color?: Color } & ComponentProps<"button">) {
  return (
    <button type="button" className="chip" aria-pressed={on} {...button}>
      <span className={`swatch tint-${color}`} />
      {children}
    </button>
  );
}
