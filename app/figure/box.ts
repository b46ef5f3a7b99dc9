import { distance, isFinitePoint, mix, type Vec3, vec3 } from "./vector.ts";

export interface Box {
  readonly min: Vec3;
  readonly max: Vec3;
}

export const centreOf = (box: Box): Vec3 => mix(box.min, box.max, 0.5);
export const diagonalOf = (box: Box): number => distance(box.min, box.max);
export const sidesOf = ({ min, max }: Box): Vec3 => [max[0] - min[0], max[1] - min[1], max[2] - min[2]];

export const cornersOf = ({ min, max }: Box): Vec3[] =>
  [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [(i & 1 ? max : min)[0], (i & 2 ? max : min)[1], (i & 4 ? max : min)[2]]);

export function boxAround(points: readonly Vec3[]): Box {
  const finite = points.filter(isFinitePoint);
  const extreme = (pick: (a: number, b: number) => number) =>
    vec3([0, 1, 2].map((i) => finite.reduce((best, p) => pick(best, p[i]), finite[0]?.[i] ?? 0)));
  return { min: extreme(Math.min), max: extreme(Math.max) };
}

/** A square about the box's centre in the ground plane, `factor` times as wide as its longer side. */
export function squareAround(box: Box, factor: number): Box {
  const [, a, b] = centreOf(box);
  const [, width, depth] = sidesOf(box);
  const half = (factor * (Math.max(width, depth) || Math.max(Math.abs(a), Math.abs(b)) || 2)) / 2;
  return { min: [0, a - half, b - half], max: [0, a + half, b + half] };
}
