import { type Box, diagonalOf } from "../../figure/box.ts";
import { type ConicSet, intersect, planeIn, solid } from "../../figure/convex-sets.ts";
import type { Shape } from "../../figure/figure.ts";
import {
  axes,
  CONE,
  coneFrame,
  coneOutline,
  coneScenery,
  dropLine,
  FONT,
  groundDisc,
  label,
  line,
  WIDTH,
} from "../../figure/scenery.ts";
import { nameLabels } from "../../figure/trail.ts";
import { AXES, add, along, cross, distance, length, mix, ORIGIN, scale, type Vec3 } from "../../figure/vector.ts";
import { forceTex, type Layout, longest, type Scene } from "./data-scene.ts";
import type { Shows } from "./layers.ts";
import type { MapShapes } from "./map-shapes.ts";
import type { Solution } from "./solution.ts";
import type { Sheet } from "./use-case-map.ts";

/** How far the point may be from its sheet, as a share of the frame's height: a drag rounds to about a pixel. */
const OFF_SHEET = 0.012;
/** The camera opens this many degrees to the side of the sheet, which shows depth and leaves it easy to drag in. */
const ASIDE_DEGREES = 24;
const PITCH_DEGREES = 15;
/** The sheet's half-width, in heights of the frame. */
const SHEET_REACH = 1.2;

/**
 * The level direction of the upright sheet through the first axis and the point, which holds the apex and two rulings
 * of K and of −K. The sheet `before` stays while the point is on it.
 */
export function bearingOf([, a, b]: Vec3, before: Vec3 | null, height: number): Vec3 {
  const kept = before ?? AXES[1];
  if (Math.abs(a * kept[2] - b * kept[1]) <= OFF_SHEET * height) return kept;
  return scale([0, a, b], (a < 0 ? -1 : 1) / Math.hypot(a, b));
}

/** That sheet in the point's own coordinates, which the picture may show in another order. */
export function spaceSheet({ min, max }: Box, bearing: Vec3, coordinates: readonly number[]): Sheet {
  const own = (p: Vec3) => [0, 1, 2].map((i) => p[coordinates.indexOf(i)]);
  return {
    origin: own(along([min[0], 0, 0], bearing, -SHEET_REACH * max[0])),
    across: own(scale(bearing, 2 * SHEET_REACH * max[0])),
    up: own([max[0] - min[0], 0, 0]),
  };
}

export const facing = ([, a, b]: Vec3) => [(Math.atan2(-b, a) * 180) / Math.PI + ASIDE_DEGREES, PITCH_DEGREES] as const;

export function frameInSpace({ data, solution }: Layout): Box {
  const points = [...data.map(({ at }) => at), solution ?? ORIGIN];
  const height = Math.max(...points.map(([up, a, b]) => Math.max(1.3 * Math.abs(up), 1.1 * Math.hypot(a, b)))) || 1;
  return coneFrame(height, 0.8 * height);
}

const isK = ({ kind, rows, offsets }: ConicSet) =>
  kind === "cone" && rows.length === 3 && rows.every((row, i) => distance(row, AXES[i]) === 0 && offsets[i] === 0);

/** Where equations cut the cones: the feasible set of a problem with both. */
function sections(sets: readonly ConicSet[], frame: Box): Shape[] {
  const cones = sets.filter(({ kind }) => kind === "cone");
  const planes = sets.filter(({ kind, rows }) => kind === "equation" && rows.length === 1);
  return planes.flatMap(({ rows, offsets }): Shape[] => {
    const plane = planeIn(frame, rows[0], offsets[0]);
    const points = cones.reduce((polygon, set) => intersect(polygon, set, diagonalOf(frame)), plane);
    return [{ kind: "polygon", points, color: "x", opacity: 0.14 }, line(points, "x", WIDTH.rim, { closed: true })];
  });
}

function scenery(sets: readonly ConicSet[], frame: Box, names: readonly string[]): readonly Shape[] {
  const height = frame.max[0];
  if (sets.length === 1 && isK(sets[0])) return coneScenery(frame, names);
  const style = { ...CONE, strength: sets.length > 1 ? 0.7 : 1, bare: sets.length > 1 };
  return [
    ...groundDisc(ORIGIN, 1.35 * height),
    ...sets.flatMap((set) => (set.kind === "cone" ? solid(set, frame, style) : [])),
    ...sections(sets, frame),
    ...axes(ORIGIN, scale([1.42, 1.12, 1.12], height), names),
  ];
}

interface Standpoint {
  readonly bearing: Vec3;
  readonly angles: readonly [number, number];
}

/** A data point of three coordinates among the constraints, on a sheet that carries its case map. */
export function spaceScene(
  { model }: Solution,
  layout: Layout,
  { bearing, angles }: Standpoint,
  map: MapShapes | null,
  shows: Shows,
): Scene {
  const { data, solution, forces } = layout;

  /** Each arrives at the solution, at its true length where that fits: for a nearest point it starts at the point. */
  function forceShapes(at: Vec3, height: number): Shape[] {
    const factor = Math.min(1, (2 * height) / longest(forces.map(({ vector }) => vector)));
    return forces.flatMap(({ block, vector }) => {
      if (length(vector) === 0) return [];
      const tail = along(at, vector, -factor);
      const name = { size: FONT.minor, priority: 6, awayFrom: ORIGIN };
      return [
        line([tail, at], "lambda", WIDTH.path, { arrow: true, inset: 8 }),
        label(mix(tail, at, 0.5), forceTex(block, forces.length), "lambda", name),
      ];
    });
  }

  function sheetShapes({ raster, borders, labels }: MapShapes): Shape[] {
    const { corner, u, v } = raster;
    const rim = [corner, add(corner, u), add(add(corner, u), v), add(corner, v)];
    const busy = [
      ...layout.named.map(({ at }) => at),
      ...[0.15, 0.3, 0.7, 0.85].map((t) => along(along(corner, u, 0.5), v, t)),
    ];
    return [raster, line(rim, "axis", WIDTH.hair, { closed: true, opacity: 0.7 }), ...borders, ...labels(busy)];
  }

  return {
    picture: {
      key: `${model.structure} data ${layout.axisNames}`,
      wanted: frameInSpace(layout),
      angles,
      outline: (frame) => [
        ...coneOutline(frame),
        ...[-1, 1].map((side) => scale(bearing, side * SHEET_REACH * frame.max[0])),
      ],
      build(frame) {
        const height = frame.max[0];
        const sets = shows.constraints ? layout.constraints.map(({ set }) => set) : [];
        return {
          shapes: [
            ...scenery(sets, frame, layout.axisNames),
            ...(map ? sheetShapes(map) : []),
            ...data.flatMap(({ at }) => dropLine(at, "ink", 2.4 * height)),
            ...(solution && shows.multipliers ? forceShapes(solution, height) : []),
            ...(solution ? [{ kind: "dot", at: solution, radius: 7, color: "x" } as const] : []),
            ...nameLabels(layout.named, height),
          ],
          handles: layout.handles.map((handle) =>
            handle.name === layout.chosen?.point.name ? { ...handle, normal: cross(AXES[0], bearing) } : handle,
          ),
        };
      },
    },
    description: layout.words,
    caveat: "The point moves on the upright sheet. Hold Shift to move it level, and the sheet turns with it.",
  };
}
