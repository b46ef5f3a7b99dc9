import { clipLine, clipPolygon, type Side } from "../../figure/clip.ts";
import type { Color } from "../../figure/palette.ts";
import type { Vec2, Vec3 } from "../../figure/vector.ts";
import { type Drawing, type Mark, type PlacedLabel, SHADING } from "../drawing.ts";
import type { Size } from "../lens.ts";
import { portable } from "./latex-text.ts";

/** A CSS pixel is 1/96 inch, and a big point 1/72. */
export const BIG_POINTS = 0.75;
/** Labels are set at this size and scaled, since Computer Modern comes in fixed sizes. */
export const TYPE_SIZE = 10;
/** How far below a label's centre its baseline lies, in ems: half of the KaTeX face's ascent less its descent. */
const BASELINE = 0.32;
/** Shapes are cut this many pixels outside the picture, since TeX has no lengths above 5.75 m. */
const BLEED = 20;

export const colorName = (color: Color): string => `lorentz${color}`;
export const number = (value: number, decimals = 2): string => String(Number(value.toFixed(decimals)));
export const length = (pixels: number): string => `${number(BIG_POINTS * pixels)}bp`;

const point = ([x, y]: Vec2 | Vec3) => `(${number(x)},${number(y)})`;
const lifted = (points: readonly Vec2[]) => points.map(([x, y]): Vec3 => [x, y, 0]);
const path = (points: readonly Vec3[]) => points.map((p, i) => point(p) + (i % 8 === 7 ? "\n  " : "")).join("--");

const sidesOf = ({ width, height }: Size): Side[] => [
  ([x]) => x + BLEED,
  ([x]) => width + BLEED - x,
  ([, y]) => y + BLEED,
  ([, y]) => height + BLEED - y,
];

function outline(points: readonly Vec2[], sides: readonly Side[]): string {
  const kept = clipPolygon(lifted(points), sides);
  return kept.length > 2 ? `${path(kept)}--cycle` : "";
}

function markCommands(mark: Mark, sides: readonly Side[]): string[] {
  const paint = (opacity: number) => colorName(mark.color) + (opacity < 1 ? `,opacity=${number(opacity, 3)}` : "");
  const command = (name: string, options: string, shape: string) => (shape ? [`\\${name}[${options}] ${shape};`] : []);
  switch (mark.kind) {
    case "stroke": {
      const dash = mark.dash ? `,dash pattern=on ${length(mark.dash)} off ${length(mark.dash)}` : "";
      const shape = mark.closed
        ? outline(mark.points, sides)
        : clipLine(lifted(mark.points), sides).map(path).join(" ");
      return command("draw", `${paint(mark.opacity)},line width=${length(mark.width)}${dash}`, shape);
    }
    case "fill":
      return command("fill", paint(mark.opacity), outline(mark.points, sides));
    case "disc": {
      const seen = sides.every((side) => side([...mark.at, 0]) >= 0);
      return command("fill", paint(mark.opacity), seen ? `${point(mark.at)} circle (${length(mark.radius)})` : "");
    }
    case "skin": {
      const outer = outline(mark.silhouette, sides);
      const options = `${paint(mark.opacity * Math.max(...SHADING))},path fading=lorentzskin,even odd rule`;
      const second = `${outer} ${outline(mark.mouth ?? [], sides)}`.trim();
      return outer ? [outer, second].flatMap((shape) => command("fill", options, shape)) : [];
    }
  }
}

function labelCommand({ at: [x, y], tex, color, size }: PlacedLabel, haloed: boolean): string {
  const options = `text=${colorName(color)},scale=${number((BIG_POINTS * size) / TYPE_SIZE, 3)}`;
  const text = haloed ? `\\halo{$${portable(tex)}$}` : `$${portable(tex)}$`;
  return `\\node[${options}] at ${point([x, y + BASELINE * size])} {${text}};`;
}

/** A drawing as TikZ commands in painting order. Its rasters are the picture file `raster`. */
export function tikzCommands(drawing: Drawing, raster?: string): string[] {
  const { width, height, marks, labels } = drawing;
  const size = `width=${length(Math.ceil(width))},height=${length(Math.ceil(height))}`;
  const sides = sidesOf(drawing);
  return [
    ...(raster ? [`\\node[anchor=north west] at (0,0) {\\includegraphics[${size}]{${raster}}};`] : []),
    ...marks.flatMap((mark) => markCommands(mark, sides)),
    ...labels.map((label) => labelCommand(label, Boolean(drawing.space))),
  ];
}
