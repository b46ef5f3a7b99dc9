import { useEffect, useRef, useState } from "react";

/** Side pictures follow a drag at about eight frames a second, which leaves the time to the stage. */
const INTERVAL_MS = 120;

/** `value`, but a change is held back while the one before it is recent. The last always arrives. */
export function useThrottled<T>(value: T): T {
  const shown = useRef({ value, at: Number.NEGATIVE_INFINITY });
  const [, wake] = useState(0);
  const now = performance.now();
  if (shown.current.value !== value && now - shown.current.at >= INTERVAL_MS) shown.current = { value, at: now };
  useEffect(() => {
    if (shown.current.value === value) return;
    const timer = setTimeout(() => wake((count) => count + 1), shown.current.at + INTERVAL_MS - performance.now() + 1);
    return () => clearTimeout(timer);
  });
  return shown.current.value;
}
