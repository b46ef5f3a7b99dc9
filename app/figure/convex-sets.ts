import type { WrittenConstraint } from "../../src/index.ts";
import { type Box, centreOf, cornersOf, diagonalOf, sidesOf } from "./box.ts";
import { clipPolygon, type Side } from "./clip.ts";
import type { Shape } from "./figure.ts";
import { type ConeStyle, cone, line, WIDTH } from "./scenery.ts";
import {
  AXES,
  add,
  along,
  cross,
  dot,
  ellipse,
  length,
  mix,
  ORIGIN,
  scale,
  subtract,
  unit,
  type Vec3,
} from "./vector.ts";

/** A constraint on the points p of a picture: (rows · p + offsets) lies in K, or is 0. */
export interface ConicSet {
  readonly kind: WrittenConstraint["kind"];
  readonly rows: readonly Vec3[];
  readonly offsets: readonly number[];
}

/** A curved border is followed to this share of the box, about a quarter of a pixel. */
const FLATNESS = 3e-4;
const MOST_CUTS = 400;

const rowSide =
  (row: Vec3, offset: number): Side =>
  (p) =>
    dot(row, p) + offset;
const middleOf = (points: readonly Vec3[]) => scale(points.reduce(add, ORIGIN), 1 / points.length);

/** normal · p + offset ≥ 0: the tangent half-space of a set that a point violates most, and by what distance. */
interface Cut {
  readonly normal: Vec3;
  readonly offset: number;
  readonly outside: number;
}

function tangentCut({ rows, offsets }: ConicSet, p: Vec3): Cut {
  let [square, pull, shift] = [0, ORIGIN, 0];
  for (let i = 1; i < rows.length; i++) {
    const y = dot(rows[i], p) + offsets[i];
    square += y * y;
    pull = along(pull, rows[i], y);
    shift += offsets[i] * y;
  }
  const radius = Math.sqrt(square) || 1;
  const normal = along(rows[0], pull, -1 / radius);
  const offset = offsets[0] - shift / radius;
  return { normal, offset, outside: -(dot(normal, p) + offset) / (length(normal) || Number.MIN_VALUE) };
}

/** The part of a convex polygon inside a cone constraint, by cutting off corners that stick out until none does. */
export function intersect(polygon: readonly Vec3[], set: ConicSet, size: number): readonly Vec3[] {
  const ring = [...polygon];
  // The ring is turned so that the corner under test is its last, and the first `passed` are known to be inside.
  for (let passed = 0, cuts = 0; passed < ring.length && cuts < MOST_CUTS; ) {
    const { normal, offset, outside } = tangentCut(set, ring[ring.length - 1]);
    if (!(outside > FLATNESS * size)) {
      ring.unshift(ring.pop() as Vec3);
      passed++;
      continue;
    }
    const side = rowSide(normal, offset);
    let behind = ring.pop() as Vec3;
    let ahead = behind;
    while (ring.length > 0 && side(ring[ring.length - 1]) < 0) behind = ring.pop() as Vec3;
    for (; ring.length > 0 && side(ring[0]) < 0; passed = Math.max(passed - 1, 0)) ahead = ring.shift() as Vec3;
    if (ring.length === 0) return [];
    const corner = (kept: Vec3, cut: Vec3) => mix(kept, cut, side(kept) / (side(kept) - side(cut)));
    passed = Math.min(passed, ring.length);
    ring.push(corner(ring[ring.length - 1], behind), corner(ring[0], ahead));
    cuts++;
  }
  return ring;
}

/** A point of the set near p, by projecting onto tangents. It is rough, and only frames a picture. */
export function pointOf(set: ConicSet, p: Vec3): Vec3 {
  let q = p;
  for (let k = 0; k < 20; k++) {
    const { normal, outside } = tangentCut(set, q);
    if ((set.kind === "cone" && outside <= 0) || length(normal) === 0) break;
    q = along(q, unit(normal), outside);
  }
  return q;
}

/** The cross-section at a height of the upright cylinder within a box. Space is cut off round, to look the same from every side. */
function discOf(box: Box, up: number, count: number): Vec3[] {
  const [, a, b] = centreOf(box);
  const [, width, depth] = sidesOf(box);
  return ellipse([up, a, b], [0, width / 2, 0], [0, 0, depth / 2], count);
}

/** The part of the plane row · p + offset = 0 inside that cylinder. */
export function planeInCylinder(box: Box, row: Vec3, offset: number): readonly Vec3[] {
  const [, a, b] = centreOf(box);
  const walls = discOf(box, 0, 40).map((p) => {
    const inward = subtract([0, a, b], p);
    return rowSide(inward, -dot(inward, p));
  });
  return clipPolygon(planeIn(box, row, offset), walls);
}

/** The part of the plane row · p + offset = 0 inside a box. */
export function planeIn(box: Box, row: Vec3, offset: number): readonly Vec3[] {
  if (length(row) === 0) return [];
  const middle = centreOf(box);
  const foot = along(middle, row, -(dot(row, middle) + offset) / dot(row, row));
  const u = unit(cross(row, AXES[Math.abs(unit(row)[0]) < 0.9 ? 0 : 1]));
  const reach = 2 * diagonalOf(box);
  const walls = AXES.flatMap((axis, i) => [rowSide(axis, -box.min[i]), rowSide(scale(axis, -1), box.max[i])]);
  return clipPolygon(ellipse(foot, scale(u, reach), scale(unit(cross(row, u)), reach), 4), walls);
}

export function sheet(points: readonly Vec3[], { fill, stroke, strength }: ConeStyle): Shape[] {
  if (points.length < 3) return [];
  return [
    { kind: "polygon", points, color: fill, opacity: 0.16 * strength },
    line(points, stroke, WIDTH.thin, { closed: true, opacity: 0.8 * strength }),
  ];
}

/** A constraint on three variables in its true shape: a plane, a wedge, a cone, or any other convex body. */
export function solid(set: ConicSet, box: Box, style: ConeStyle): Shape[] {
  const { rows, offsets } = set;
  if (set.kind === "equation" || rows.length === 1) {
    return rows.flatMap((row, i) => sheet(planeInCylinder(box, row, offsets[i]), style));
  }
  if (rows.length === 2) {
    const faces = [1, -1].map((sign) => [along(rows[0], rows[1], sign), offsets[0] + sign * offsets[1]] as const);
    return faces.flatMap((face, i) =>
      sheet(clipPolygon(planeInCylinder(box, ...face), [rowSide(...faces[1 - i])]), style),
    );
  }
  return (rows.length === 3 && slantedCone(set, box, style)) || body(set, box, style);
}

/** Three independent rows make the set an affine image of K³. It is drawn up to where its axis leaves the box. */
function slantedCone({ rows, offsets }: ConicSet, box: Box, style: ConeStyle): Shape[] | null {
  const determinant = dot(rows[0], cross(rows[1], rows[2]));
  if (!(Math.abs(determinant) > 1e-6 * length(rows[0]) * length(rows[1]) * length(rows[2]))) return null;
  const [axis, u, v] = [0, 1, 2].map((i) => scale(cross(rows[(i + 1) % 3], rows[(i + 2) % 3]), 1 / determinant));
  const apex = [axis, u, v].reduce((p, column, i) => along(p, column, -offsets[i]), ORIGIN);
  const exits = axis.map((d, i) =>
    d === 0 ? Number.POSITIVE_INFINITY : ((d > 0 ? box.max : box.min)[i] - apex[i]) / d,
  );
  const height = Math.min(...exits, diagonalOf(box) / Math.max(length(u), length(v)));
  return height > 0 ? cone(apex, ellipse(along(apex, axis, height), scale(u, height), scale(v, height)), style) : [];
}

const SCAN_LEVELS = 24;
const BODY_LEVELS = 14;
const BODY_RAYS = 48;
/** The search for a body's ends follows borders this many times less closely. */
const COARSE = 5;

/** Any convex set within the box, as a skin over its level sections. */
function body(set: ConicSet, box: Box, { fill, stroke, strength }: ConeStyle): Shape[] {
  const size = diagonalOf(box);
  const step = sidesOf(box)[0] / SCAN_LEVELS;
  const section = (up: number, coarseness = 1) =>
    intersect(discOf(box, up, coarseness > 1 ? 12 : BODY_RAYS), set, coarseness * size);
  const meets = (up: number) => up >= box.min[0] && up <= box.max[0] && section(up, COARSE).length > 0;
  const levels = Array.from({ length: SCAN_LEVELS + 1 }, (_, i) => Math.min(box.min[0] + i * step, box.max[0]));
  const [first, last] = [levels.find(meets), levels.findLast(meets)];
  if (first === undefined || last === undefined) return [];
  const end = (inside: number, outward: number) =>
    [2, 4, 8, 16, 32, 64].reduce((up, part) => (meets(up + outward / part) ? up + outward / part : up), inside);
  const [low, high] = [end(first, -step), end(last, step)];
  const rings = Array.from({ length: BODY_LEVELS + 1 }, (_, i) => {
    const up = low + ((high - low) * (1 - Math.cos((Math.PI * i) / BODY_LEVELS))) / 2;
    const polygon = section(up);
    if (polygon.length > 0) return resampled(polygon);
    // Only the coarse test meets the body at its tip, where the skin closes in a point.
    const tip = section(up, COARSE);
    return tip.length > 0 ? new Array<Vec3>(BODY_RAYS).fill(middleOf(tip)) : [];
  }).filter((ring) => ring.length > 0);
  if (rings.length < 2) return [];
  return [
    { kind: "surface", rings, open: false, color: fill, outline: stroke, opacity: 0.2 * strength },
    ...rings
      .filter((_, i) => i % 2 === 1)
      .map((ring) => line(ring, stroke, WIDTH.hair, { closed: true, opacity: 0.35 * strength })),
  ];
}

/** A level convex polygon's border at equal angles about its middle. */
function resampled(polygon: readonly Vec3[]): Vec3[] {
  const middle = middleOf(polygon);
  const edges = polygon.map((p, i) => {
    const normal = cross(subtract(polygon[(i + 1) % polygon.length], p), AXES[0]);
    return scale(normal, 1 / dot(normal, subtract(p, middle)));
  });
  return ellipse(ORIGIN, AXES[1], AXES[2], BODY_RAYS).map((ray) =>
    along(middle, ray, 1 / edges.reduce((most, edge) => Math.max(most, dot(edge, ray) || 0), Number.MIN_VALUE)),
  );
}

/** Constraints within a flat picture: each one's border, and the region that meets them all or else each one's own. */
export function planeSection(sets: readonly ConicSet[], visible: Box, { fill, stroke, strength }: ConeStyle): Shape[] {
  const size = diagonalOf(visible);
  const margin: Vec3 = [size / 20, size / 20, size / 20];
  const box = { min: subtract(visible.min, margin), max: add(visible.max, margin) };
  const paper = [0, 2, 6, 4].map((corner): Vec3 => [0, cornersOf(box)[corner][1], cornersOf(box)[corner][2]]);
  const cones = sets.filter(({ kind }) => kind === "cone");
  const feasible = cones.reduce((polygon: readonly Vec3[], set) => intersect(polygon, set, size), paper);
  const regions = cones.map((set) => intersect(paper, set, size));
  const shade = (points: readonly Vec3[], opacity: number): Shape => ({
    kind: "polygon",
    points,
    color: fill,
    opacity,
  });
  const equations = sets.filter(({ kind }) => kind === "equation");
  return [
    ...(cones.length > 0 && feasible.length > 0
      ? [shade(feasible, 0.24 * strength)]
      : regions.map((region) => shade(region, (0.2 * strength) / regions.length))),
    ...regions.map((region) => line(region, stroke, WIDTH.thin, { closed: true })),
    ...equations.flatMap(({ rows, offsets }) =>
      rows.map((row, i) =>
        line(
          planeIn(box, row, offsets[i]).map((p): Vec3 => [0, p[1], p[2]]),
          "muted",
          WIDTH.rim,
        ),
      ),
    ),
  ];
}
