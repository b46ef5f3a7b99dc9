import { type KeyboardEvent, type PointerEvent, useRef } from "react";
import type { Handle } from "../figure/figure.ts";
import { gap, type Vec2, type Vec3 } from "../figure/vector.ts";
import { locate } from "../render/flatten.ts";
import type { Lens } from "../render/lens.ts";
import type { Gesture } from "../state/store.ts";
import { keyMove, type Move, pointerMove } from "./move.ts";

/** Key presses this close together are one gesture. */
const BURST_MS = 700;
/** A press that strays less than this is a click and moves nothing. */
const SLOP_PIXELS = 2;

interface Grab {
  readonly pointer: number;
  /** From the pointer in the window to the handle on the stage, so that nothing jumps on grabbing. */
  readonly offset: Vec2;
  readonly pressed: Vec2;
  readonly gesture: Gesture;
  /** A point of the plane being dragged in, and the last place asked for. */
  from: Vec3;
  last: Vec3 | null;
  /** The handle as it was at `from`: a plane that turned with it would turn the drag's rounding into jumps. */
  handle: Handle;
  level: boolean;
}

/** The behaviour of every handle, by mouse, touch and keyboard. */
export function useDrag(
  handle: Handle,
  lens: Lens,
  onMove: (move: Move) => void,
  onGrab: (name: string | null) => void,
) {
  const grab = useRef<Grab | null>(null);
  const burst = useRef<{ at: Vec3; time: number; gesture: Gesture } | null>(null);
  const release = ({ pointerId }: PointerEvent) => {
    if (grab.current?.pointer !== pointerId) return;
    grab.current = null;
    onGrab(null);
  };
  return {
    onPointerDown(event: PointerEvent<HTMLElement>) {
      event.stopPropagation();
      if (event.button !== 0 || grab.current) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      const [x, y] = locate(handle.at, lens)?.at ?? lens.centre;
      const { pointerId: pointer, clientX, clientY, shiftKey: level } = event;
      const offset: Vec2 = [x - clientX, y - clientY];
      grab.current = {
        pointer,
        offset,
        pressed: [clientX, clientY],
        gesture: Symbol(),
        from: handle.at,
        last: null,
        handle,
        level,
      };
      burst.current = null;
      onGrab(handle.name);
    },
    onPointerMove(event: PointerEvent) {
      event.stopPropagation();
      const held = grab.current;
      if (held?.pointer !== event.pointerId) return;
      if (!held.last && gap(held.pressed, [event.clientX, event.clientY]) < SLOP_PIXELS) return;
      if (event.shiftKey !== held.level) {
        Object.assign(held, { level: event.shiftKey, from: held.last ?? held.from, handle });
      }
      const inside = (value: number, size: number) => Math.max(4, Math.min(size - 4, value));
      const pixel: Vec2 = [
        inside(event.clientX + held.offset[0], lens.width),
        inside(event.clientY + held.offset[1], lens.height),
      ];
      const move = pointerMove(held.handle, held.from, pixel, lens, { level: held.level, snap: !event.altKey });
      if (!move) return;
      held.last = move.to;
      onMove({ ...move, gesture: held.gesture });
    },
    onPointerUp: release,
    onLostPointerCapture: release,
    onKeyDown(event: KeyboardEvent) {
      if (event.ctrlKey || event.metaKey) burst.current = null;
      // The handle is drawn from the last run, which quick presses can be ahead of.
      const recent = burst.current && event.timeStamp - burst.current.time < BURST_MS ? burst.current : null;
      const move = keyMove(handle, recent?.at ?? handle.at, event.key, lens, {
        coarse: event.shiftKey,
        snap: !event.altKey,
      });
      if (!move) return;
      event.preventDefault();
      event.stopPropagation();
      burst.current = { at: move.to, time: event.timeStamp, gesture: recent?.gesture ?? Symbol() };
      onMove({ ...move, gesture: burst.current.gesture });
    },
    onBlur() {
      burst.current = null;
    },
  };
}
