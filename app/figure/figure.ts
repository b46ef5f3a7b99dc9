import type { Box } from "./box.ts";
import type { Color } from "./palette.ts";
import type { Vec2, Vec3 } from "./vector.ts";

interface Painted {
  readonly color: Color;
  readonly opacity?: number;
}

/** The translucent skin of a convex body, stretched over rings with equally many points. */
export interface Surface extends Painted {
  readonly kind: "surface";
  readonly rings: readonly (readonly Vec3[])[];
  /** Whether the last ring is a rim that one can look into. */
  readonly open: boolean;
  readonly outline: Color;
}

/** Convex. */
export interface Polygon extends Painted {
  readonly kind: "polygon";
  readonly points: readonly Vec3[];
}

export interface Line extends Painted {
  readonly kind: "line";
  readonly points: readonly Vec3[];
  /** In pixels, as are `dash` and `inset`. */
  readonly width: number;
  readonly dash?: number;
  readonly closed?: boolean;
  readonly arrow?: boolean;
  /** How far an arrow stops short of its target, to leave room for a dot there. */
  readonly inset?: number;
}

export type Marker = "disc" | "ring" | "square" | "diamond";

export interface Dot extends Painted {
  readonly kind: "dot";
  readonly at: Vec3;
  readonly radius: number;
  readonly marker?: Marker;
  /** The step that hovering highlights and clicking selects. Off the stage, such a dot leaves an arrow at the edge. */
  readonly iterate?: number;
  /** Where its path comes from, so that the arrow at the edge stands on that path. */
  readonly from?: Vec3;
}

export interface Label {
  readonly kind: "label";
  readonly at: Vec3;
  readonly tex: string;
  readonly color: Color;
  /** The font size in pixels. */
  readonly size: number;
  /** Higher ones choose their place first; a label that finds none is left out. */
  readonly priority: number;
  /** The label prefers the side of `at` that faces away from this point. */
  readonly awayFrom?: Vec3;
  /** Moves `at` this far to the viewer's left, to stay on the silhouette of a round thing from every side. */
  readonly leftBy?: number;
  /** Pixels kept free around `at`; 0 centres the label on it. */
  readonly clearance?: number;
  /** Follows its point to the edge of the stage instead of vanishing. */
  readonly sticky?: boolean;
}

/** A picture on the parallelogram corner + [0, 1]·u + [0, 1]·v, beneath all else. */
export interface Raster {
  readonly kind: "raster";
  readonly corner: Vec3;
  readonly u: Vec3;
  readonly v: Vec3;
  readonly columns: number;
  readonly rows: number;
  /** RGBA; rows run along u, the first at `corner`. A changed picture is a new array. */
  readonly pixels: Uint8ClampedArray;
}

export type Shape = Surface | Polygon | Line | Dot | Label | Raster;

export interface Handle {
  /** As the link, the model text and `data-handle` spell it. */
  readonly name: string;
  /** For screen readers: "the start x0 at (2, 2, 2)". */
  readonly description: string;
  readonly at: Vec3;
  readonly color: Color;
  /** The coordinates that it can change. */
  readonly axes: readonly number[];
  /** The unit normal of a plane that a pointer keeps it in, while that plane faces the camera well enough. */
  readonly normal?: Vec3;
}

/** Plain data. Shapes are painted in order, and handles over them, the last on top. */
export interface Figure {
  readonly shapes: readonly Shape[];
  readonly handles: readonly Handle[];
}

/** A figure that is yet to be told how much of space to fill: cones and grids grow to the frame. */
export interface Picture {
  /** The frame is chosen anew when this changes, and otherwise holds still. */
  readonly key: string;
  /** The frame that shows what matters now. */
  readonly wanted: Box;
  /** A flat picture is seen straight on and cannot be orbited. */
  readonly flat?: "top" | "side";
  /** The yaw and pitch that it opens with, where the usual ones do not suit. */
  readonly angles?: Vec2;
  /** The points that must be on the stage; by default the frame's corners. */
  outline?(frame: Box): Vec3[];
  /** @param visible What the stage shows of a flat picture's plane; for any other, the frame. */
  build(frame: Box, visible: Box): Figure;
}
