import { channels } from "../figure/palette.ts";
import type { Drawing } from "../render/drawing.ts";
import type { Paper } from "../render/svg/standalone.ts";
import { stepTime } from "../views/newton/Playback.tsx";
import { paint } from "./bitmap.ts";
import { gifWriter } from "./gif-writer.ts";

/** About the height of a full-HD slide. */
const SIDE = 1100;
/** The last step stays this much longer, so that the loop has an end. */
const REST_MS = 1500;

export async function gifOf(
  frames: readonly Drawing[],
  { palette, background }: Paper,
  report: (share: number) => void,
): Promise<Blob> {
  const paper = { palette, background: background ?? "panel" };
  const imageOf = async (drawing: Drawing) => {
    const context = await paint(drawing, paper, SIDE);
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  };
  const last = frames.length - 1;
  const exact = Object.values(palette).map(channels);
  const gif = gifWriter(exact, (await imageOf(frames[last >> 1])).data);
  for (const [k, drawing] of frames.entries()) {
    gif.add(await imageOf(drawing), stepTime(last) + (k === last ? REST_MS : 0));
    report((k + 1) / frames.length);
  }
  return new Blob([gif.finish()], { type: "image/gif" });
}
