import { isFinitePoint, mix, type Vec2, type Vec3 } from "./vector.ts";

/** An affine function that is non-negative on the side to keep. */
export type Side = (p: Vec3) => number;

/** Where a side's zero lies between p and q, measured from the nearer end, which keeps its digits. */
const crossing = (p: Vec3, atP: number, q: Vec3, atQ: number): Vec3 =>
  Math.abs(atP) < Math.abs(atQ) ? mix(p, q, atP / (atP - atQ)) : mix(q, p, atQ / (atQ - atP));

/** The pieces of a polyline on the kept side of every side. */
export function clipLine(points: readonly Vec3[], sides: readonly Side[]): (readonly Vec3[])[] {
  let pieces = [points.filter(isFinitePoint)];
  for (const side of sides) {
    pieces = pieces.flatMap((piece) => {
      const values = piece.map(side);
      const kept: Vec3[][] = [[]];
      piece.forEach((p, i) => {
        if (i > 0 && values[i] >= 0 !== values[i - 1] >= 0) {
          if (values[i] >= 0) kept.push([]);
          kept[kept.length - 1].push(crossing(piece[i - 1], values[i - 1], p, values[i]));
        }
        if (values[i] >= 0) kept[kept.length - 1].push(p);
      });
      return kept.filter((part) => part.length > 1);
    });
  }
  return pieces;
}

/** Sutherland and Hodgman's clipping. Corners that stay are the same objects. */
export function clipPolygon(points: readonly Vec3[], sides: readonly Side[]): readonly Vec3[] {
  let polygon = points;
  for (const side of sides) {
    const values = polygon.map(side);
    const kept: Vec3[] = [];
    for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
      if (values[i] * values[j] < 0) kept.push(crossing(polygon[j], values[j], polygon[i], values[i]));
      if (values[i] >= 0) kept.push(polygon[i]);
    }
    polygon = kept;
  }
  return polygon;
}

/** The convex hull, by Andrew's monotone chain. */
export function hull(points: readonly Vec2[]): Vec2[] {
  const sorted = points.toSorted((p, q) => p[0] - q[0] || p[1] - q[1]);
  const chain = (list: readonly Vec2[]) => {
    const kept: Vec2[] = [];
    for (const r of list) {
      while (kept.length > 1) {
        const p = kept[kept.length - 2];
        const q = kept[kept.length - 1];
        if ((q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0])) break;
        kept.pop();
      }
      kept.push(r);
    }
    return kept.slice(0, -1);
  };
  return [...chain(sorted), ...chain(sorted.toReversed())];
}
