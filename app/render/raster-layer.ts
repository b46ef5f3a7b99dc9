import { cross, dot, subtract, unit } from "../figure/vector.ts";
import type { Drawing } from "./drawing.ts";

/** A drawing's rasters as they fall on the stage, for renderers that cannot texture in perspective. */
export function rasterLayer({ space, width, height }: Drawing): HTMLCanvasElement | null {
  if (!space?.rasters.length) return null;
  const image = new ImageData(Math.ceil(width), Math.ceil(height));
  for (const { corner, u, v, columns, rows, pixels } of space.rasters) {
    const normal = unit(cross(u, v));
    const [acrossV, acrossU] = [cross(v, normal), cross(normal, u)];
    const area = dot(u, acrossV);
    for (let y = 0; y < image.height; y++) {
      for (let x = 0; x < image.width; x++) {
        const hit = space.lens.pick([x + 0.5, y + 0.5], corner, normal);
        if (!hit) continue;
        const offset = subtract(hit, corner);
        const column = Math.floor((columns * dot(offset, acrossV)) / area);
        const row = Math.floor((rows * dot(offset, acrossU)) / area);
        if (column < 0 || column >= columns || row < 0 || row >= rows) continue;
        for (let c = 0; c < 4; c++)
          image.data[4 * (y * image.width + x) + c] = pixels[4 * (row * columns + column) + c];
      }
    }
  }
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}
