/** A place in a figure. The first coordinate points up, as the cone's axis does, so a block of K³ is drawn as it is. */
export type Vec3 = readonly [up: number, a: number, b: number];
/** A place in a drawing, in pixels from the top left, or in a plane's own coordinates. */
export type Vec2 = readonly [number, number];

export const ORIGIN: Vec3 = [0, 0, 0];
export const AXES: readonly [Vec3, Vec3, Vec3] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The first three entries; missing ones are 0. */
export const vec3 = (v: ArrayLike<number>): Vec3 => [v[0] ?? 0, v[1] ?? 0, v[2] ?? 0];
export const scale = (p: Vec3, t: number): Vec3 => [p[0] * t, p[1] * t, p[2] * t];
/** p + t·d */
export const along = (p: Vec3, d: Vec3, t: number): Vec3 => [p[0] + t * d[0], p[1] + t * d[1], p[2] + t * d[2]];
export const add = (p: Vec3, q: Vec3): Vec3 => along(p, q, 1);
export const subtract = (p: Vec3, q: Vec3): Vec3 => along(p, q, -1);
export const mix = (p: Vec3, q: Vec3, t: number): Vec3 => along(p, subtract(q, p), t);
export const dot = (p: Vec3, q: Vec3): number => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
export const length = (p: Vec3): number => Math.sqrt(dot(p, p));
export const distance = (p: Vec3, q: Vec3): number => length(subtract(p, q));
export const unit = (p: Vec3): Vec3 => scale(p, 1 / (length(p) || 1));
export const cross = (p: Vec3, q: Vec3): Vec3 => [
  p[1] * q[2] - p[2] * q[1],
  p[2] * q[0] - p[0] * q[2],
  p[0] * q[1] - p[1] * q[0],
];
export const isFinitePoint = (p: Vec3): boolean => Number.isFinite(p[0] + p[1] + p[2]);
export const gap = (p: Vec2, q: Vec2): number => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);

/** Points of the ellipse centre + cos θ·u + sin θ·v. */
export function ellipse(centre: Vec3, u: Vec3, v: Vec3, count = 72): Vec3[] {
  const points: Vec3[] = [];
  for (let i = 0; i < count; i++) {
    const angle = (2 * Math.PI * i) / count;
    points.push(along(along(centre, u, Math.cos(angle)), v, Math.sin(angle)));
  }
  return points;
}

/** The largest of 1, 2 and 5 times a power of ten that is not above `size`. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return Number((power * (size >= 5 * power ? 5 : size >= 2 * power ? 2 : 1)).toPrecision(1));
}

/** The nearest multiple of `step`, free of binary dust such as 0.30000000000000004. */
export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(14)) + 0;
