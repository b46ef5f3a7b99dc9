import { GIFEncoder, nearestColorIndex, quantize } from "gifenc";
import { channels } from "../figure/palette.ts";
import type { Drawing } from "../render/drawing.ts";
import type { Paper } from "../render/svg/standalone.ts";
import { stepTime } from "../views/newton/Playback.tsx";
import { paint } from "./bitmap.ts";

/** About the height of a full-HD slide. */
const SIDE = 1100;
/** A GIF has 256 colours, and the last here means "as in the frame before". */
const UNCHANGED = 255;
/** The disposal method that leaves a frame beneath the next. */
const KEEP_FRAME = 1;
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
  const table = [...exact, ...quantize((await imageOf(frames[last >> 1])).data, UNCHANGED - exact.length)];
  const indicesOf = indexer(table);
  const encoder = GIFEncoder();
  let before: Uint8Array | undefined;
  for (const [k, drawing] of frames.entries()) {
    const image = await imageOf(drawing);
    const indices = indicesOf(image);
    const changes = indices.map((index, i) => (index === before?.[i] ? UNCHANGED : index));
    encoder.writeFrame(changes, image.width, image.height, {
      palette: before ? undefined : Array.from({ length: UNCHANGED + 1 }, (_, i) => table[i] ?? table[0]),
      delay: stepTime(last) + (k === last ? REST_MS : 0),
      transparent: k > 0,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
    before = indices;
    report((k + 1) / frames.length);
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}
