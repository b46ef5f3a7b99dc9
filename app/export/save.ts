import { strToU8, zipSync } from "fflate";
import type { Drawing } from "../render/drawing.ts";
import { rasterLayer } from "../render/raster-layer.ts";
import { type Paper, standaloneSvg } from "../render/svg/standalone.ts";
import { beamerFrame, type Naming, type Still, tikzFigure } from "../render/tikz/figure.ts";
import { paint, pngOf } from "./bitmap.ts";
import { download } from "./download.ts";
import { gifOf } from "./gif.ts";

/** A page's width at 400 dots per inch. */
export const PNG_SIDE = 3200;

export const saveText = (name: string, text: string, type: string): void => download(name, new Blob([text], { type }));

export async function saveSvg(drawing: Drawing, paper: Paper, { title, stem }: Naming): Promise<void> {
  saveText(`${stem}.svg`, await standaloneSvg(drawing, paper, title), "image/svg+xml");
}

export async function savePng(drawing: Drawing, paper: Paper, { stem }: Naming): Promise<void> {
  download(`${stem}.png`, await pngOf((await paint(drawing, paper, PNG_SIDE)).canvas));
}

export async function saveGif(
  frames: readonly Drawing[],
  paper: Paper,
  { stem }: Naming,
  report: (share: number) => void,
): Promise<void> {
  download(`${stem}.gif`, await gifOf(frames, paper, report));
}

export const saveTikz = (drawing: Drawing, paper: Paper, naming: Naming): Promise<void> =>
  saveTex([drawing], naming.stem, ([still]) => tikzFigure(still, paper, naming));

export function saveBeamer(frames: readonly Drawing[], paper: Paper, { title, stem: base }: Naming): Promise<void> {
  const stem = `${base}-steps`;
  return saveTex(frames, stem, (stills) => beamerFrame(stills, paper, { title, stem }));
}

/** TeX holds no bitmaps, so rasters travel beside the file, in one archive with it. Equal ones share a PNG. */
async function saveTex(drawings: readonly Drawing[], stem: string, write: (stills: Still[]) => string): Promise<void> {
  const files: Record<string, Uint8Array> = {};
  const stills: Still[] = [];
  for (const [k, drawing] of drawings.entries()) {
    const repeats = k > 0 && sameRasters(drawing, drawings[k - 1]);
    const layer = repeats ? null : rasterLayer(drawing);
    const name = `${stem}-map${k || ""}.png`;
    if (layer) files[name] = new Uint8Array(await (await pngOf(layer)).arrayBuffer());
    stills.push({ drawing, raster: layer ? name : repeats ? stills[k - 1].raster : undefined });
  }
  const tex = write(stills);
  if (Object.keys(files).length === 0) return saveText(`${stem}.tex`, tex, "application/x-tex");
  const archive = zipSync({ [`${stem}.tex`]: strToU8(tex), ...files });
  download(`${stem}.zip`, new Blob([archive as Uint8Array<ArrayBuffer>], { type: "application/zip" }));
}

function sameRasters(...pair: [Drawing, Drawing]): boolean {
  const [a, b] = pair.map(({ space }) => space?.rasters ?? []);
  return a.length === b.length && a.every(({ pixels }, i) => pixels === b[i].pixels);
}
