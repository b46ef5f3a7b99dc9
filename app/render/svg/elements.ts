import type { Palette } from "../../figure/palette.ts";
import type { Vec2 } from "../../figure/vector.ts";
import { type Drawing, type Mark, SHADING } from "../drawing.ts";
import { rasterLayer } from "../raster-layer.ts";

export const short = (value: number) => Math.round(value * 100) / 100;
const path = (points: readonly Vec2[], closed?: boolean) =>
  `M${points.map(([x, y]) => `${short(x)} ${short(y)}`).join("L")}${closed ? "Z" : ""}`;

/** It holds numbers and colours only, never a user's text. */
export interface SvgElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children?: readonly SvgElement[];
}

function elementsOf(mark: Mark, palette: Palette, gradients: Map<string, SvgElement>): SvgElement[] {
  const color = palette[mark.color];
  const opacity = mark.opacity < 1 ? Math.round(mark.opacity * 1000) / 1000 : undefined;
  switch (mark.kind) {
    case "stroke": {
      const attributes = {
        d: path(mark.points, mark.closed),
        fill: "none",
        stroke: color,
        "stroke-width": short(mark.width),
        "stroke-linejoin": "round",
        "stroke-dasharray": mark.dash || undefined,
        opacity,
      };
      return [{ tag: "path", attributes }];
    }
    case "fill":
      return [{ tag: "path", attributes: { d: path(mark.points, true), fill: color, opacity } }];
    case "disc": {
      const [cx, cy] = mark.at.map(short);
      return [{ tag: "circle", attributes: { cx, cy, r: short(mark.radius), fill: color, opacity } }];
    }
    case "skin": {
      // The name holds all that the gradient depends on, so drawings on one page may share it.
      const id = `skin-${color.slice(1)}-${Math.round(mark.opacity * 1000)}`;
      const children = SHADING.map((factor, i) => ({
        tag: "stop",
        attributes: { offset: i / 2, "stop-color": color, "stop-opacity": (factor * mark.opacity).toFixed(3) },
      }));
      gradients.set(id, { tag: "linearGradient", attributes: { id }, children });
      const outer = path(mark.silhouette, true);
      const second = mark.mouth?.length ? outer + path(mark.mouth, true) : outer;
      return [outer, second].map((d) => ({
        tag: "path",
        attributes: { d, fill: `url(#${id})`, "fill-rule": "evenodd" },
      }));
    }
  }
}

let lastRasters: { sources: readonly unknown[]; href: string } | null = null;

/** Projecting rasters takes longer than a frame, so it is done again only when they or the camera change. */
function rasterImage(drawing: Drawing): SvgElement[] {
  const { space, width, height } = drawing;
  if (!space?.rasters.length) return [];
  const sources = [space.lens, ...space.rasters.flatMap(({ pixels, corner, u, v }) => [pixels, `${[corner, u, v]}`])];
  if (lastRasters?.sources.length !== sources.length || lastRasters.sources.some((old, i) => old !== sources[i])) {
    lastRasters = { sources, href: rasterLayer(drawing)?.toDataURL() ?? "" };
  }
  return [{ tag: "image", attributes: { width: Math.ceil(width), height: Math.ceil(height), href: lastRasters.href } }];
}

/** The SVG elements of a drawing, but for its labels. */
export function svgElements(drawing: Drawing, palette: Palette): SvgElement[] {
  const gradients = new Map<string, SvgElement>();
  const elements = drawing.marks.flatMap((mark) => elementsOf(mark, palette, gradients));
  return [...gradients.values(), ...rasterImage(drawing), ...elements];
}
