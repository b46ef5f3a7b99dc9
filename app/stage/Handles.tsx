import type { Handle } from "../figure/figure.ts";
import { gap } from "../figure/vector.ts";
import { locate } from "../render/flatten.ts";
import type { Lens } from "../render/lens.ts";
import type { Move } from "./move.ts";
import { useDrag } from "./use-drag.ts";

/** A handle this near to one above it grows a ring around that one, to stay within reach. */
const COVERED_PIXELS = 20;

interface HandlesProps {
  handles: readonly Handle[];
  lens: Lens;
  onMove(move: Move): void;
  onGrab(name: string | null): void;
}

export function Handles({ handles, ...rest }: HandlesProps) {
  const places = handles.map(({ at }) => rest.lens.project(at));
  return handles.map((handle, i) => (
    <Grip
      key={handle.name}
      handle={handle}
      covered={places.slice(i + 1).some((above) => gap(above, places[i]) < COVERED_PIXELS)}
      {...rest}
    />
  ));
}

function Grip({
  handle,
  covered,
  lens,
  onMove,
  onGrab,
}: Omit<HandlesProps, "handles"> & { handle: Handle; covered: boolean }) {
  const events = useDrag(handle, lens, onMove, onGrab);
  const place = locate(handle.at, lens);
  if (!place) return null;
  return (
    <button
      type="button"
      className={`handle tint-${handle.color}`}
      data-handle={handle.name}
      data-covered={covered || undefined}
      data-unseen={place.heading ? "" : undefined}
      aria-roledescription="draggable point"
      aria-label={`${handle.description}. Arrow and page keys move it.`}
      style={{ translate: `${place.at[0]}px ${place.at[1]}px` }}
      {...events}
    />
  );
}
