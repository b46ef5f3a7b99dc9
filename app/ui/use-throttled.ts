import { useEffect, useRef, useState } from "react";

/** About 15 times a second, which is faster than anyone reads. Counting moves keeps the same share on a slow machine. */
const EVERY = 4;
/** A pointer that rests this long gets the latest. */
const PAUSE_MS = 120;

let pressed = false;
/** What is held back, to be shown when the pointer lets go. */
const waiting = new Set<() => void>();

/** Lets `useThrottled` know when a drag is on. */
export function followPointer(): void {
  const follow = ({ type }: Event) => {
    pressed = type === "pointerdown";
    for (const show of waiting) show();
  };
  for (const type of ["pointerdown", "pointerup", "pointercancel"]) addEventListener(type, follow, { capture: true });
}

/**
 * `value`, but during a drag only every few changes of it, which leaves the time to the stage. The last always arrives,
 * and so does each with a new `gist`: numbers may lag behind the picture, but not a case or a status.
 */
export function useThrottled<T>(value: T, gist = ""): T {
  const held = useRef({ shown: value, latest: value, gist, skipped: 0 }).current;
  const [, wake] = useState(0);
  if (value !== held.latest) {
    held.latest = value;
    const due = !pressed || gist !== held.gist || ++held.skipped >= EVERY;
    if (due) Object.assign(held, { shown: value, gist, skipped: 0 });
  }
  useEffect(() => {
    if (held.shown === value) return;
    const show = () => {
      Object.assign(held, { shown: value, skipped: 0 });
      wake((count) => count + 1);
    };
    const timer = setTimeout(show, PAUSE_MS);
    waiting.add(show);
    return () => {
      clearTimeout(timer);
      waiting.delete(show);
    };
  }, [held, value]);
  return held.shown;
}
