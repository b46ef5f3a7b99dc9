import { flushSync } from "react-dom";
import { FONT } from "../figure/scenery.ts";
import type { Drawing } from "../render/drawing.ts";
import { currentDoc, look } from "../state/store.ts";
import { exportables } from "../ui/exportable.ts";

/** A longer run is cut short, to keep the file small enough for slides. */
export const MOST_FRAMES = 60;

/** Plays the run on the page, between two paints, and keeps what one of its drawings shows at each step. */
export function record(name: string, steps: number): Drawing[] {
  const { step: before } = currentDoc();
  const frames: Drawing[] = [];
  for (let step = 0; step < Math.min(steps, MOST_FRAMES); step++) {
    flushSync(() => look({ step }));
    const drawing = exportables.get(name);
    if (drawing) frames.push(drawing.space ? numbered(drawing, step) : drawing);
  }
  flushSync(() => look({ step: before }));
  return frames;
}

/** A plot shows the step on its axis. A picture gets it in a corner. */
function numbered(drawing: Drawing, step: number): Drawing {
  const size = FONT.point;
  return {
    ...drawing,
    labels: [...drawing.labels, { at: [2.2 * size, 1.2 * size], tex: `k=${step}`, color: "ink", size }],
  };
}
