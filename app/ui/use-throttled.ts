import { useEffect, useRef, useState } from "react";

/** Side pictures follow every few changes of a drag, so that the stage keeps most of the time on a slow machine too. */
const EVERY = 6;
/** Changes this far apart are no drag. */
const PAUSE_MS = 150;

/** `value`, but most changes in a quick run are passed over. The first and the last always arrive. */
export function useThrottled<T>(value: T): T {
  const held = useRef({ shown: value, latest: value, skipped: 0, changed: Number.NEGATIVE_INFINITY }).current;
  const [, wake] = useState(0);
  if (value !== held.latest) {
    const now = performance.now();
    if (now - held.changed >= PAUSE_MS || ++held.skipped >= EVERY) Object.assign(held, { shown: value, skipped: 0 });
    Object.assign(held, { latest: value, changed: now });
  }
  useEffect(() => {
    if (held.shown === value) return;
    const timer = setTimeout(() => {
      held.shown = value;
      wake((count) => count + 1);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [held, value]);
  return held.shown;
}
