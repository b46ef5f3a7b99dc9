import type { Drawing } from "../render/drawing.ts";
import { cssFont, letter } from "../render/svg/lettering.ts";
import { HALO, type Paper, svgFile } from "../render/svg/standalone.ts";

/** Paints a drawing with `side` pixels along its longer side. */
export async function paint(drawing: Drawing, paper: Paper, side: number): Promise<CanvasRenderingContext2D> {
  const scale = side / Math.max(drawing.width, drawing.height);
  const [width, height] = [drawing.width, drawing.height].map((size) => Math.round(scale * size));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  const { glyphs, rules } = await letter(drawing.labels);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svgFile(drawing, paper, rules)], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  if (paper.background) {
    context.fillStyle = paper.palette[paper.background];
    context.fillRect(0, 0, width, height);
  }
  context.drawImage(image, 0, 0, scale * drawing.width, scale * drawing.height);

  // An image does not tell when its own fonts are ready, so the glyphs are painted here, in the page's.
  context.scale(scale, scale);
  Object.assign(context, { strokeStyle: paper.palette.stage, lineWidth: HALO.width, lineJoin: "round" });
  for (const pass of drawing.space ? (["strokeText", "fillText"] as const) : (["fillText"] as const)) {
    context.globalAlpha = pass === "strokeText" ? HALO.opacity : 1;
    for (const run of glyphs) {
      Object.assign(context, { font: cssFont(run, run.size), fillStyle: paper.palette[run.color] });
      context[pass](run.text, run.x, run.y);
    }
  }
  return context;
}

export const pngOf = (canvas: HTMLCanvasElement): Promise<Blob> =>
  new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not make the PNG.")))),
  );
