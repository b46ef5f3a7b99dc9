// Node finds no named exports in the main entry.
import { GIFEncoder, nearestColorIndex, quantize } from "gifenc/dist/gifenc.esm.js";

/** A GIF has 256 colours, and the last here means "as in the frame before". */
const UNCHANGED = 255;
/** The disposal method that leaves a frame beneath the next. */
const KEEP_FRAME = 1;

export type Pixels = Pick<ImageData, "data" | "width" | "height">;

/** The library's own mapping rounds to 16 bits first, which would put bands on the cone. */
function indexer(palette: number[][]): (image: Pixels) => Uint8Array {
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

/** A looping GIF. All frames share the `exact` colours and those of `sample`, so what stands still does not flicker. */
export function gifWriter(exact: number[][], sample: Pixels["data"]) {
  const table = [...exact, ...quantize(sample, UNCHANGED - exact.length)];
  const indicesOf = indexer(table);
  const encoder = GIFEncoder();
  let before: Uint8Array | undefined;
  return {
    add(image: Pixels, milliseconds: number): void {
      const indices = indicesOf(image);
      const changes = indices.map((index, i) => (index === before?.[i] ? UNCHANGED : index));
      encoder.writeFrame(changes, image.width, image.height, {
        palette: before ? undefined : Array.from({ length: UNCHANGED + 1 }, (_, i) => table[i] ?? table[0]),
        delay: milliseconds,
        transparent: before !== undefined,
        transparentIndex: UNCHANGED,
        dispose: KEEP_FRAME,
      });
      before = indices;
    },
    finish() {
      encoder.finish();
      return encoder.bytes();
    },
  };
}
