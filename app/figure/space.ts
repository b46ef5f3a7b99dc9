import { type Box, boxAround, centreOf, diagonalOf, sidesOf, squareAround } from "./box.ts";
import { type ConicSet, intersect, planeInCylinder, sheet, solid } from "./convex-sets.ts";
import type { Shape } from "./figure.ts";
import { levelCurves } from "./level-sets.ts";
import { axes, CONE, type ConeStyle, groundDisc, line, POLAR, WIDTH } from "./scenery.ts";
import { AXES, add, dot, ellipse, length, ORIGIN, scale, type Vec3, vec3 } from "./vector.ts";

/** The constraints' own shapes may widen the frame to this multiple of what the points need. */
const MOST_WIDENING = 2.4;
/** A cut below this share of the frame is the point where a plane touches a body, and would not show. */
const TOUCHING = 0.06;

/** The skins that close up within `reach` of the origin: of constraints such as balls, and of a polyhedron. */
function boundedBodies(sets: readonly ConicSet[], reach: number): Vec3[] {
  const room: Box = { min: [-reach, -reach, -reach], max: [reach, reach, reach] };
  const skins = sets
    .filter(({ rows }) => rows.length > 3)
    .flatMap((set) => solid(set, room, CONE))
    .map((shape) => (shape.kind === "surface" ? shape.rings.flat() : []));
  return [...skins, faces(sets, room).flat()].filter((skin) => skin.every((p) => length(p) < 0.9 * reach)).flat();
}

const isHalfSpace = ({ kind, rows }: ConicSet) => kind === "cone" && rows.length === 1;

/** The flat faces of the feasible set, where several half-spaces bound it: their whole planes would hide it. */
function faces(sets: readonly ConicSet[], box: Box): (readonly Vec3[])[] {
  const walls = sets.filter(isHalfSpace);
  if (walls.length < 2) return [];
  return walls
    .map((wall) =>
      sets
        .filter((other) => other.kind === "cone" && other !== wall)
        .reduce(
          (face, other) => intersect(face, other, diagonalOf(box)),
          planeInCylinder(box, wall.rows[0], wall.offsets[0]),
        ),
    )
    .filter((face) => face.length > 0);
}

/** A box from the ground up past the points, widened to hold the rims of the cones that rise through it. */
export function spaceFrame(marked: readonly Vec3[], sets: readonly ConicSet[]): Box {
  const points = [...marked, ...boundedBodies(sets, 8 * (diagonalOf(boxAround([...marked, ORIGIN])) || 1))];
  const box = boxAround([...points, ORIGIN]);
  const half = Math.max(sidesOf(squareAround(box, 1.25))[1], sidesOf(box)[0]) / 2;
  const low = 1.1 * box.min[0];
  const high = Math.max(1.2 * box.max[0], low + half);
  const around = ([, a, b]: Vec3, reach: number): Box => ({
    min: [low, a - reach, b - reach],
    max: [high, a + reach, b + reach],
  });
  const tight = around(centreOf(box), half);
  const rims = sets
    .filter(({ rows }) => rows.length === 3)
    .flatMap((set) => solid(set, tight, { ...CONE, bare: true }))
    .flatMap((shape) => (shape.kind === "surface" && shape.open ? shape.rings[1] : []));
  const wide = boxAround([...points, ...rims]);
  const [, a, b] = centreOf(wide);
  const reach = Math.max(...[...points, ...rims].map((p) => Math.hypot(p[1] - a, p[2] - b)));
  return reach > MOST_WIDENING * half
    ? around(centreOf(box), MOST_WIDENING * half)
    : around([0, a, b], Math.max(reach, half));
}

/** The upright cylinder within the frame, narrower at its foot, where cones have their tips. */
export function spaceOutline(frame: Box): Vec3[] {
  const [, a, b] = centreOf(frame);
  const ring = (up: number, share: number) => {
    const radius = (share * sidesOf(frame)[1]) / 2;
    return ellipse([up, a, b], scale(AXES[1], radius), scale(AXES[2], radius), 24);
  };
  return [...ring(frame.min[0], 0.8), ...ring(frame.max[0], 1), [axisTop(frame), 0, 0]];
}

const axisTop = (frame: Box) => frame.max[0] + 0.22 * sidesOf(frame)[1];

interface Level {
  objective(p: Vec3): number;
  readonly through: Vec3;
}

/**
 * An affine objective's level set is a plane, shown with its cut through each constraint: the cuts share a point just
 * when the level can be reached. Any other level set is shown by its curves on an upright sheet through the point.
 */
function levelShapes({ objective: f, through }: Level, sets: readonly ConicSet[], frame: Box): Shape[] {
  const [height, width] = sidesOf(frame);
  const level = f(through);
  const rise = (d: Vec3) => (f(add(through, scale(d, width))) - level) / width;
  const slope = vec3(AXES.map(rise));
  const probes: Vec3[] = [
    [-0.7, 0.3, 0.9],
    [0.4, -0.8, -0.5],
  ];
  const noise = 1e-9 * (Math.abs(level) / width + Math.hypot(...slope));
  if (!probes.every((d) => Math.abs(rise(d) - dot(slope, d)) <= noise)) {
    return levelCurves(
      f,
      [frame.min[0], frame.min[1], through[2]],
      scale(AXES[0], height),
      scale(AXES[1], width),
      level,
    );
  }
  const plane = planeInCylinder(frame, slope, -dot(slope, through));
  const cuts = sets
    .filter(({ kind, rows }) => kind === "cone" && rows.length > 2)
    .map((set) => intersect(plane, set, diagonalOf(frame)));
  const style: ConeStyle = { fill: "polar", stroke: "muted", strength: 0.5 };
  return cuts.some((cut) => diagonalOf(boxAround(cut)) > TOUCHING * diagonalOf(frame))
    ? cuts.map((cut) => line(cut, "muted", WIDTH.thin, { closed: true, opacity: 0.85 }))
    : sheet(plane, style);
}

/** With one equation the feasible set is flat, and is picked out: a conic section, if there is one cone. */
function feasibleSection(sets: readonly ConicSet[], frame: Box): Shape[] {
  const planes = sets.flatMap(({ kind, rows, offsets }) =>
    kind === "equation" ? rows.map((row, i) => planeInCylinder(frame, row, offsets[i])) : [],
  );
  if (planes.length !== 1) return [];
  const cones = sets.filter(({ kind }) => kind === "cone");
  return sheet(
    cones.reduce((polygon, set) => intersect(polygon, set, diagonalOf(frame)), planes[0]),
    { fill: "coneLine", stroke: "x", strength: 1.25 },
  );
}

/** A problem in three variables: the ground, each constraint in its true shape, a level set and the axes. */
export function spaceScenery(
  frame: Box,
  names: readonly string[],
  sets: readonly ConicSet[],
  level: Level | null,
): Shape[] {
  const [, a, b] = centreOf(frame);
  const cones = sets.filter(({ kind }) => kind === "cone").length;
  const style: ConeStyle = { ...CONE, strength: cones > 3 ? 0.5 : cones > 1 ? 0.7 : 1, bare: cones > 2 };
  const flat = faces(sets, frame);
  const whole = flat.length > 0 ? sets.filter((set) => !isHalfSpace(set)) : sets;
  return [
    ...groundDisc([0, a, b], 0.52 * sidesOf(frame)[1]),
    ...whole.flatMap((set) => solid(set, frame, set.kind === "equation" ? { ...POLAR, strength: 0.7 } : style)),
    ...flat.flatMap((face) => sheet(face, CONE)),
    ...feasibleSection(sets, frame),
    ...(level ? levelShapes(level, sets, frame) : []),
    ...axes(ORIGIN, [axisTop(frame), 0.85 * frame.max[1], 0.85 * frame.max[2]], names),
  ];
}
