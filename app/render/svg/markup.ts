import type { Palette } from "../../figure/palette.ts";
import type { Vec2 } from "../../figure/vector.ts";
import { type Drawing, type Mark, SHADING } from "../drawing.ts";
import { rasterLayer } from "../raster-layer.ts";

const short = (value: number) => Math.round(value * 100) / 100;
const path = (points: readonly Vec2[], closed?: boolean) =>
  `M${points.map(([x, y]) => `${short(x)} ${short(y)}`).join("L")}${closed ? "Z" : ""}`;

function element(mark: Mark, palette: Palette): string {
  const color = palette[mark.color];
  const opacity = mark.opacity < 1 ? ` opacity="${Math.round(mark.opacity * 1000) / 1000}"` : "";
  switch (mark.kind) {
    case "stroke": {
      const dash = mark.dash ? ` stroke-dasharray="${mark.dash}"` : "";
      return `<path d="${path(mark.points, mark.closed)}" fill="none" stroke="${color}" stroke-width="${short(mark.width)}" stroke-linejoin="round"${dash}${opacity}/>`;
    }
    case "fill":
      return `<path d="${path(mark.points, true)}" fill="${color}"${opacity}/>`;
    case "disc":
      return `<circle cx="${short(mark.at[0])}" cy="${short(mark.at[1])}" r="${short(mark.radius)}" fill="${color}"${opacity}/>`;
    case "skin": {
      // The name holds all that the gradient depends on, so drawings on one page may share it.
      const id = `skin-${color.slice(1)}-${Math.round(mark.opacity * 1000)}`;
      const stops = SHADING.map(
        (factor, i) => `<stop offset="${i / 2}" stop-color="${color}" stop-opacity="${short(factor * mark.opacity)}"/>`,
      );
      const outer = path(mark.silhouette, true);
      const layer = (d: string) => `<path d="${d}" fill="url(#${id})" fill-rule="evenodd"/>`;
      const second = mark.mouth?.length ? outer + path(mark.mouth, true) : outer;
      return `<linearGradient id="${id}">${stops.join("")}</linearGradient>${layer(outer)}${layer(second)}`;
    }
  }
}

/** The SVG elements of a drawing, but for its labels. They hold numbers and colours only, never a user's text. */
export function svgMarkup(drawing: Drawing, palette: Palette): string {
  const layer = rasterLayer(drawing);
  const image = layer ? `<image width="${drawing.width}" height="${drawing.height}" href="${layer.toDataURL()}"/>` : "";
  return image + drawing.marks.map((mark) => element(mark, palette)).join("");
}
