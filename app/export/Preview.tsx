import { useEffect, useRef } from "react";
import type { Drawing } from "../render/drawing.ts";
import type { Paper } from "../render/svg/standalone.ts";
import { paint } from "./bitmap.ts";

const SIDE = 900;

/** The drawing as the exports will have it. */
export function Preview({ name, drawing, paper }: { name: string; drawing: Drawing; paper: Paper }) {
  const element = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let current = true;
    paint(drawing, paper, SIDE).then(({ canvas }) => {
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
