import { type Box, boxAround, centreOf, diagonalOf, sidesOf, squareAround } from "../../figure/box.ts";
import { type ConicSet, intersect, planeIn, planeSection, pointOf } from "../../figure/convex-sets.ts";
import type { Shape } from "../../figure/figure.ts";
import { CONE, FONT, graphPaper, label, line, WIDTH } from "../../figure/scenery.ts";
import { nameLabels } from "../../figure/trail.ts";
import {
  AXES,
  add,
  along,
  cross,
  distance,
  ellipse,
  length,
  mix,
  ORIGIN,
  subtract,
  type Vec3,
} from "../../figure/vector.ts";
import { forceTex, type Layout, longest, type Scene } from "./data-scene.ts";
import type { Shows } from "./layers.ts";
import type { MapShapes } from "./map-shapes.ts";
import type { Solution } from "./solution.ts";
import type { Sheet } from "./use-case-map.ts";

/** As shares of the frame's diagonal: the longest force's arrow, and how near two places are to be one. */
const FORCE_SHARE = 0.1;
const SAME = 1e-6;
/** A map's borders stop half a cell short of its edge, so it reaches this share past the stage. */
const OVERHANG = 0.025;
/** A fuller shade would change the colours of the map's regions. */
const OVER_MAP = { ...CONE, strength: 0.35 };

/** The part of a point's plane that the stage shows. */
export function planeSheet(visible: Box): Sheet {
  const [, width, depth] = sidesOf(visible);
  return {
    origin: [visible.min[1] - OVERHANG * width, visible.min[2] - OVERHANG * depth],
    across: [(1 + 2 * OVERHANG) * width, 0],
    up: [0, (1 + 2 * OVERHANG) * depth],
  };
}

/** A frame that holds the whole feasible set, if that is not many times wider than `around`. */
function frameOfFeasible(sets: readonly ConicSet[], around: Box): Box | null {
  const wide = squareAround(around, 5);
  const cones = sets.filter(({ kind }) => kind === "cone");
  const feasible = cones.reduce(
    (rest: readonly Vec3[], set) => intersect(rest, set, diagonalOf(wide)),
    planeIn(wide, AXES[0], 0),
  );
  const box = boxAround(feasible);
  const bounded = [1, 2].every((i) => box.min[i] > wide.min[i] && box.max[i] < wide.max[i]);
  return feasible.length > 0 && bounded ? squareAround(box, 1.2) : null;
}

/** Data points of two coordinates, with the solution among them and the case map behind. */
export function planeScene({ model }: Solution, layout: Layout, map: MapShapes | null, shows: Shows): Scene {
  const { data, solution, forces, constraints } = layout;
  const centre = solution ?? ORIGIN;
  const spokes = forces.flatMap((force) => (force.toAnchor ? [{ ...force, anchor: add(centre, force.toAnchor) }] : []));
  const bounds = spokes.filter(({ block }) =>
    constraints.some((constraint) => constraint.block === block && constraint.boundVaries),
  );
  const sets = constraints.filter(({ block }) => !bounds.some((bound) => bound.block === block)).map(({ set }) => set);
  const places = [...data.map(({ at }) => at), ...spokes.map(({ anchor }) => anchor), ...(solution ? [solution] : [])];
  const framed = data.length > 1 ? places : [...places, ORIGIN, ...sets.map((set) => pointOf(set, centre))];

  /** A variable that bounds a distance is drawn as a circle about the solution, and equal bounds make one circle. */
  function constraintShapes(visible: Box, size: number): Shape[] {
    const isFirst = ({ reach }: (typeof bounds)[number], k: number) =>
      bounds.findIndex((other) => other.reach.every((axis, i) => distance(axis, reach[i]) <= SAME * size)) === k;
    return [
      ...planeSection(sets, visible, map ? OVER_MAP : CONE),
      ...bounds
        .filter(isFirst)
        .map(({ reach }) => line(ellipse(centre, ...reach, 96), "x", WIDTH.thin, { closed: true })),
    ];
  }

  function forceShapes(size: number): { shapes: Shape[]; busy: Vec3[] } {
    const factor = (FORCE_SHARE * size) / longest(forces.map(({ vector }) => vector));
    const arrows = forces
      .filter(({ vector }) => factor * length(vector) > SAME * size)
      .map(({ block, vector }) => ({ block, tip: along(centre, vector, factor) }));
    const holds = (block: number) => arrows.some((arrow) => arrow.block === block);
    const name = (tip: Vec3) => {
      const awayFrom = add(tip, cross(subtract(tip, centre), AXES[0]));
      return { size: FONT.minor, priority: 6, awayFrom, clearance: 8 };
    };
    return {
      shapes: [
        ...spokes.map(({ block, anchor }) =>
          holds(block)
            ? line([centre, anchor], "lambda", WIDTH.thin, { opacity: 0.75 })
            : line([centre, anchor], "muted", WIDTH.thin, { dash: 5, opacity: 0.8 }),
        ),
        ...arrows.flatMap(({ block, tip }) => [
          line([centre, tip], "lambda", WIDTH.path, { arrow: true }),
          label(tip, forceTex(block, forces.length), "lambda", name(tip)),
        ]),
      ],
      busy: [...arrows.map(({ tip }) => tip), ...spokes.map(({ anchor }) => mix(centre, anchor, 0.6))],
    };
  }

  return {
    picture: {
      key: `${model.structure} data ${layout.axisNames}`,
      get wanted() {
        const around = squareAround(boxAround(framed), data.length > 1 ? 1.9 : 2.6);
        return data.length > 0 ? around : (frameOfFeasible(sets, around) ?? around);
      },
      flat: "top",
      build(frame, visible) {
        const size = diagonalOf(frame);
        const { shapes = [], busy = [] } = shows.multipliers ? forceShapes(size) : {};
        const fixed = spokes.filter(({ anchor }) => data.every(({ at }) => distance(at, anchor) > SAME * size));
        return {
          shapes: [
            ...(map ? [map.raster] : []),
            ...graphPaper(visible, [layout.axisNames[1], layout.axisNames[2]]),
            ...(shows.constraints ? constraintShapes(visible, size) : []),
            ...(map?.borders ?? []),
            ...shapes,
            ...fixed.map(({ anchor }): Shape => ({ kind: "dot", at: anchor, radius: 6, color: "ink" })),
            ...(solution ? [{ kind: "dot", at: solution, radius: 7, color: "x" } as const] : []),
            ...nameLabels(layout.named, size, centreOf(frame)),
            ...(map?.labels([...places, ...busy]) ?? []),
          ],
          handles: layout.handles,
        };
      },
    },
    description: layout.words,
    caveat: model.variables.length > 3 && sets.length > 0 ? "A plane section through the solution." : undefined,
  };
}
