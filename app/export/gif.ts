import { GIFEncoder, nearestColorIndex, quantize } from "gifenc";
import { channels } from "../figure/palette.ts";
import type { Drawing } from "../render/drawing.ts";
import type { Paper } from "../render/svg/standalone.ts";
import { stepTime } from "../views/newton/Playback.tsx";
import { paint } from "./bitmap.ts";

/** About the height of a full-HD slide. */
const SIDE = 1100;
const COLORS = 256;
/** The last step stays this much longer, so that the loop has an end. */
const REST_MS = 1500;

/** The library's own mapping rounds to 16 bits first, which would put bands on the cone. */
function indexer(palette: number[][]): (image: ImageData) => Uint8Array {
  const known = new Map<number, number>();
  return ({ data }) => {
    const pixels = new Uint32Array(data.buffer);
    const indices = new Uint8Array(pixels.length);
    for (let i = 0, index = 0; i < pixels.length; i++) {
      if (pixels[i] !== pixels[i - 1]) {
        index = known.get(pixels[i]) ?? nearestColorIndex(palette, [...data.subarray(4 * i, 4 * i + 3)]);
        known.set(pixels[i], index);
      }
      indices[i] = index;
    }
    return indices;
  };
}

/** A looping GIF. All frames share one colour table, so what stands still does not flicker. */
export async function gifOf(frames: readonly Drawing[], { palette, background }: Paper): Promise<Blob> {
  const paper = { palette, background: background ?? "panel" };
  const imageOf = async (drawing: Drawing) => {
    const context = await paint(drawing, paper, SIDE);
    return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  };
  const last = frames.length - 1;
  const exact = Object.values(palette).map(channels);
  const table = [...exact, ...quantize((await imageOf(frames[last >> 1])).data, COLORS - exact.length)];
  const indicesOf = indexer(table);
  const encoder = GIFEncoder();
  for (const [k, drawing] of frames.entries()) {
    const image = await imageOf(drawing);
    const delay = stepTime(last) + (k === last ? REST_MS : 0);
    encoder.writeFrame(indicesOf(image), image.width, image.height, { palette: k === 0 ? table : undefined, delay });
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}
