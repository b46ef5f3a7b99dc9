import type { Palette } from "../../figure/palette.ts";
import type { Vec2 } from "../../figure/vector.ts";
import { type Drawing, type Mark, SHADING } from "../drawing.ts";
import { rasterLayer } from "../raster-layer.ts";

export const short = (value: number) => Math.round(value * 100) / 100;
const path = (points: readonly Vec2[], closed?: boolean) =>
  `M${points.map(([x, y]) => `${short(x)} ${short(y)}`).join("L")}${closed ? "Z" : ""}`;

function element(mark: Mark, palette: Palette, gradients: Set<string>): string {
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
        (factor, i) =>
          `<stop offset="${i / 2}" stop-color="${color}" stop-opacity="${(factor * mark.opacity).toFixed(3)}"/>`,
      );
      const outer = path(mark.silhouette, true);
      const layer = (d: string) => `<path d="${d}" fill="url(#${id})" fill-rule="evenodd"/>`;
      const second = mark.mouth?.length ? outer + path(mark.mouth, true) : outer;
      gradients.add(`<linearGradient id="${id}">${stops.join("")}</linearGradient>`);
      return layer(outer) + layer(second);
    }
  }
}

let lastRasters: { sources: readonly unknown[]; href: string } | null = null;

/** Projecting rasters takes longer than a frame, so it is done again only when they or the camera change. */
function rasterImage(drawing: Drawing): string {
  const { space, width, height } = drawing;
  if (!space?.rasters.length) return "";
  const sources = [space.lens, ...space.rasters.flatMap(({ pixels, corner, u, v }) => [pixels, `${[corner, u, v]}`])];
  if (lastRasters?.sources.length !== sources.length || lastRasters.sources.some((old, i) => old !== sources[i])) {
    lastRasters = { sources, href: rasterLayer(drawing)?.toDataURL() ?? "" };
  }
  // Drawing programs still want the prefix.
  return `<image width="${Math.ceil(width)}" height="${Math.ceil(height)}" xlink:href="${lastRasters.href}"/>`;
}

/** The SVG elements of a drawing, but for its labels. They hold numbers and colours only, never a user's text. */
export function svgMarkup(drawing: Drawing, palette: Palette): string {
  const gradients = new Set<string>();
  const elements = drawing.marks.map((mark) => element(mark, palette, gradients));
  return [...gradients, rasterImage(drawing), ...elements].join("");
}
