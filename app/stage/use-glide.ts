import { useEffect, useRef, useState } from "react";
import { blend, type Pose } from "../render/lens.ts";

const GLIDE_MS = 450;

const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/**
 * The pose on the way to `target`. `from` is asked once for each new target, with the pose last shown; it gives the
 * pose to glide from, or null to jump.
 */
export function useGlide(target: Pose, from: (shown: Pose) => Pose | null): { pose: Pose; gliding: boolean } {
  const key = JSON.stringify(target);
  const shown = useRef(target);
  const [glide, setGlide] = useState<{ key: string; start: Pose | null; t: number }>({ key, start: null, t: 0 });
  if (glide.key !== key) setGlide({ key, start: prefersStillness() ? null : from(shown.current), t: 0 });
  const { start, t } = glide;
  const pose = start ? blend(start, target, t * t * (3 - 2 * t)) : target;
  useEffect(() => {
    shown.current = pose;
  });
  useEffect(() => {
    if (!start) return;
    const began = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const t = (performance.now() - began) / GLIDE_MS;
      setGlide((now) => (now.start === start ? { ...now, start: t < 1 ? start : null, t } : now));
      if (t < 1) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [start]);
  return { pose, gliding: start !== null };
}
