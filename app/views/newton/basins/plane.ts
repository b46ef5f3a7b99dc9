import { blockOffsets, type PlainPoint, type StartSheet } from "../../../../src/index.ts";
import { type Box, sidesOf } from "../../../figure/box.ts";
import type { Picture } from "../../../figure/figure.ts";
import { AXES, add, roundStep, roundTo, scale, type Vec2, type Vec3, vec3 } from "../../../figure/vector.ts";
import { ANGLES } from "../../../render/lens.ts";
import type { Probe } from "../../../stage/Stage.tsx";
import { placeVariables } from "../../problem/written-space.ts";
import { blockPaths } from "../block-scene.ts";
import { type Course, variablesAt } from "../course.ts";
import { startAt, variablesShown } from "../variables-scene.ts";
import type { BasinsState } from "./state.ts";

/** How the places of a picture stand for starts. */
export interface Chart {
  /** The part of the start whose path the picture follows. */
  readonly part: "x" | "lambda";
  place(point: PlainPoint): Vec3;
  /** The current start, moved to a place. It is affine in the place. */
  startAt(p: Vec3): PlainPoint;
}

export function chartOf(
  course: Course,
  chosen: number | "variables",
  plane: Vec2 | null,
  through: BasinsState["through"],
): Chart {
  const { model } = course;
  const { x, mu, lambda } = course.iterates[0];
  const start = { x, mu, lambda };
  if (chosen === "variables") {
    const shown = variablesShown(course, plane);
    return {
      part: "x",
      place: (point) => placeVariables(shown, variablesAt(model, point.x)),
      startAt: (p) => ({ ...start, x: startAt(course, shown, p) }),
    };
  }
  const [from, to] = blockOffsets(model.problem).slice(chosen);
  if (to - from === 1) {
    return {
      part: "x",
      place: (point) => [0, point.x[from], point.lambda[from]],
      startAt: (p) => ({ x: x.with(from, p[1]), mu, lambda: lambda.with(from, p[2]) }),
    };
  }
  const { reduction } = blockPaths(course, chosen);
  const own = start[through].slice(from, to);
  return {
    part: through,
    place: (point) => reduction.place(point[through].slice(from, to)),
    startAt: (p) => ({ ...start, [through]: start[through].toSpliced(from, to - from, ...reduction.lift(p, own)) }),
  };
}

/** The coordinate that stays fixed in the plane. */
export function fixedAxis({ flat, angles = ANGLES.usual }: Picture, plane: BasinsState["plane"]): number {
  if (flat) return flat === "top" ? 0 : 2;
  if (plane === "level") return 0;
  const facesFirst = Math.abs(Math.tan((angles[0] * Math.PI) / 180)) > 1;
  return facesFirst === (plane === "upright") ? 1 : 2;
}

/** The rectangle corner + [0, 1]·u + [0, 1]·v of a picture, on which the coordinate `axis` is fixed. */
export interface Pane {
  readonly axis: number;
  readonly corner: Vec3;
  readonly u: Vec3;
  readonly v: Vec3;
}

/** In three dimensions the pane reaches this far past the frame, so that no start stands on its edge. */
const OVERHANG = 0.03;

export function paneThrough(point: Vec3, axis: number, visible: Box, flat: boolean): Pane {
  const sides = sidesOf(visible);
  const overhang = flat ? 0 : OVERHANG;
  const [u, v] = AXES.map((d, i) => scale(d, (1 + 2 * overhang) * sides[i])).toSpliced(axis, 1);
  return { axis, corner: vec3(visible.min.map((low, i) => (i === axis ? point[i] : low - overhang * sides[i]))), u, v };
}

export function sheetOf({ startAt }: Chart, { corner, u, v }: Pane): StartSheet {
  const origin = startAt(corner);
  const towards = (side: Vec3): PlainPoint => {
    const end = startAt(add(corner, side));
    const change = (part: keyof PlainPoint) => end[part].map((entry, i) => entry - origin[part][i]);
    return { x: change("x"), mu: change("mu"), lambda: change("lambda") };
  };
  return { corner: origin, across: towards(u), up: towards(v) };
}

/** The place of the pane under the pointer, in no more digits than a pixel tells apart. */
export function placeUnder({ pixel, lens }: Probe, { axis, corner, u, v }: Pane): Vec3 | null {
  const hit = lens.pick(pixel, corner, AXES[axis]);
  const far = add(add(corner, u), v);
  if (!hit?.every((value, i) => i === axis || (value >= corner[i] && value <= far[i]))) return null;
  const step = roundStep(lens.depth(hit) / lens.scale);
  return vec3(hit.map((value, i) => (i === axis ? corner[i] : roundTo(value, step))));
}
