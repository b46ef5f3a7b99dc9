import { useEffect, useRef } from "react";
import type { Drawing } from "../render/drawing.ts";
import type { Paper } from "../render/svg/standalone.ts";
import { paint } from "./bitmap.ts";

/** Shown at about half its size, fine lines neither vanish nor blur. */
const OVERSAMPLING = 2;

/** The drawing as the exports will have it. */
export function Preview({ name, drawing, paper }: { name: string; drawing: Drawing; paper: Paper }) {
  const element = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let current = true;
    const { clientWidth = 0, clientHeight = 0 } = element.current?.parentElement ?? {};
    const scale = Math.min(clientWidth / drawing.width, clientHeight / drawing.height) || 1;
    const side = Math.max(OVERSAMPLING, devicePixelRatio) * scale * Math.max(drawing.width, drawing.height);
    paint(drawing, paper, side).then(({ canvas }) => {
      if (!current || !element.current) return;
      Object.assign(element.current, { width: canvas.width, height: canvas.height });
      element.current.getContext("2d")?.drawImage(canvas, 0, 0);
    });
    return () => {
      current = false;
    };
  }, [drawing, paper]);
  return (
    <div className="export-preview" role="img" aria-label={`Preview: ${name}`}>
      <canvas ref={element} />
    </div>
  );
}
