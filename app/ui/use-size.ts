import { type RefCallback, useCallback, useState } from "react";
import type { Size } from "../render/lens.ts";

/** An element's size in whole pixels; null until it has one. The object changes only when the size does. */
export function useSize(): [RefCallback<HTMLElement>, Size | null] {
  const [size, setSize] = useState<Size | null>(null);
  const ref = useCallback((element: HTMLElement) => {
    const update = () => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width && height) setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(update);
    observer.observe(element);
    update();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
