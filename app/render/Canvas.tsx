import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Palette } from "../figure/palette.ts";
import type { Drawing } from "./drawing.ts";
import { SvgDrawing } from "./svg/SvgDrawing.tsx";
import type { WebglView } from "./webgl/mount.tsx";

/** `loading` and `svg` both show the SVG renderer: the first until WebGL has drawn, the second in its place. */
export type Renderer = "loading" | "webgl" | "svg";

interface CanvasProps {
  drawing: Drawing;
  palette: Palette;
  renderer: Renderer;
  onRenderer(renderer: Renderer): void;
}

/** Paints a drawing with WebGL, and with SVG while WebGL is loading, missing or has lost its context. */
export function Canvas({ drawing, palette, renderer, onRenderer }: CanvasProps) {
  const element = useRef<HTMLCanvasElement>(null);
  const [view, setView] = useState<WebglView | null>(null);
  const [lost, setLost] = useState(false);

  useEffect(() => {
    const canvas = element.current;
    const context = canvas?.getContext("webgl2", { antialias: false, depth: false });
    if (!canvas || !context) return onRenderer("svg");
    const listening = new AbortController();
    const { signal } = listening;
    const onLost = (event: Event) => {
      event.preventDefault();
      setLost(true);
      onRenderer("svg");
    };
    canvas.addEventListener("webglcontextlost", onLost, { signal });
    canvas.addEventListener("webglcontextrestored", () => setLost(false), { signal });
    const mounted = import("./webgl/mount.tsx").then(({ mountWebgl }) => mountWebgl(canvas, context));
    mounted.then(setView, () => onRenderer("svg"));
    return () => {
      listening.abort();
      mounted.then(
        (made) => made.dispose(),
        () => {},
      );
    };
  }, [onRenderer]);

  useLayoutEffect(() => {
    if (!lost) view?.draw({ drawing, palette, onDrawn: renderer === "webgl" ? undefined : () => onRenderer("webgl") });
  }, [view, lost, drawing, palette, renderer, onRenderer]);

  return (
    <>
      <canvas ref={element} className="drawing" hidden={renderer !== "webgl"} />
      {renderer !== "webgl" && <SvgDrawing drawing={drawing} palette={palette} />}
    </>
  );
}
