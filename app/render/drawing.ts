import type { Marker, Raster, Surface } from "../figure/figure.ts";
import type { Color } from "../figure/palette.ts";
import { gap, type Vec2 } from "../figure/vector.ts";
import type { Lens, Size } from "./lens.ts";

interface Inked {
  readonly color: Color;
  readonly opacity: number;
}

export interface Stroke extends Inked {
  readonly kind: "stroke";
  readonly points: readonly Vec2[];
  readonly width: number;
  /** The length of a dash and of the gap after it. */
  readonly dash?: number;
  readonly closed?: boolean;
}

export interface Fill extends Inked {
  readonly kind: "fill";
  readonly points: readonly Vec2[];
}

export interface Disc extends Inked {
  readonly kind: "disc";
  readonly at: Vec2;
  readonly radius: number;
}

/** A surface as flat renderers paint it: two layers within its silhouette, but one where it is seen through its mouth. */
export interface Skin extends Inked {
  readonly kind: "skin";
  readonly silhouette: readonly Vec2[];
  readonly mouth: readonly Vec2[] | null;
  readonly surface: Surface;
}

export type Mark = Stroke | Fill | Disc | Skin;

export interface PlacedLabel {
  /** The label's centre. */
  readonly at: Vec2;
  readonly tex: string;
  readonly color: Color;
  readonly size: number;
}

/** A figure or a plot in pixels, ready for any renderer: rasters first, then marks in order, then labels. */
export interface Drawing extends Size {
  readonly marks: readonly Mark[];
  readonly labels: readonly PlacedLabel[];
  /** Where the iterates are, for hovering. */
  readonly targets: readonly { readonly at: Vec2; readonly iterate: number }[];
  /** What a drawing made from a figure keeps of space. */
  readonly space?: { readonly lens: Lens; readonly rasters: readonly Raster[] };
}

/** How much heavier lines and type are while presenting, for the back row. */
export const PROJECTOR_WEIGHT = 1.45;

/** A skin's opacity at its left, middle and right, as multiples of its own: light falls from the left. */
export const SHADING = [0.75, 0.6, 1.5] as const;

/** A dot with a border in the background's colour, which sets it off from the lines beneath. */
export function markerMarks(at: Vec2, radius: number, color: Color, opacity = 1, marker: Marker = "disc"): Mark[] {
  const layer = (size: number, paint: Color, alpha: number): Mark => {
    if (marker === "disc" || marker === "ring") return { kind: "disc", at, radius: size, color: paint, opacity: alpha };
    const turn = marker === "square" ? Math.PI / 4 : 0;
    const points = [0, 1, 2, 3].map((i): Vec2 => {
      const angle = turn + (i * Math.PI) / 2;
      return [at[0] + 1.2 * size * Math.cos(angle), at[1] + 1.2 * size * Math.sin(angle)];
    });
    return { kind: "fill", points, color: paint, opacity: alpha };
  };
  const marks = [layer(radius * 1.3, "stage", opacity), layer(radius, color, opacity)];
  return marker === "ring" ? [...marks, layer(radius * 0.55, "stage", 1)] : marks;
}

/** The iterate nearest to a pixel, if one is within reach. */
export function targetAt({ targets }: Drawing, pixel: Vec2, reach: number): number | null {
  let nearest: number | null = null;
  let best = reach;
  for (const { at, iterate } of targets) {
    if (gap(at, pixel) <= best) [nearest, best] = [iterate, gap(at, pixel)];
  }
  return nearest;
}
