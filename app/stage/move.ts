import type { Handle } from "../figure/figure.ts";
import {
  AXES,
  along,
  distance,
  dot,
  gap,
  roundStep,
  roundTo,
  scale,
  subtract,
  type Vec2,
  type Vec3,
  vec3,
} from "../figure/vector.ts";
import type { Lens } from "../render/lens.ts";
import type { Gesture } from "../state/store.ts";

/** Where a pointer or a key wants a handle. The view decides where it lands. */
export interface Move {
  readonly name: string;
  readonly to: Vec3;
  /** The directions in which it may snap, each as long as the snap reaches. None when snapping is off. */
  readonly reach: readonly Vec3[];
  /** The line of sight, as long as the picture is deep, where a free handle may also snap along it. */
  readonly depth?: Vec3;
  /** Whether a single point, such as the apex, is near enough to snap to. */
  isNear(p: Vec3): boolean;
  readonly gesture: Gesture;
}

const SNAP_PIXELS = 8;
/** A point is harder to hit than a line. */
const POINT_SNAP_PIXELS = 12;
/** A fine key step is the round number just under this. */
const KEY_PIXELS = 9;
const COARSE = 10;

const restricted = (from: Vec3, to: Vec3, axes: readonly number[], step: number): Vec3 =>
  vec3(from.map((value, i) => (axes.includes(i) && Math.abs(to[i] - value) > step / 2 ? roundTo(to[i], step) : value)));

/** The move that puts a handle, last at `from`, under a pixel: in the plane facing the camera, or in a level one. */
export function pointerMove(
  { name, axes: all, normal }: Handle,
  from: Vec3,
  pixel: Vec2,
  lens: Lens,
  keys: { level: boolean; snap: boolean },
): Omit<Move, "gesture"> | null {
  const axes = keys.level && all.length === 3 ? [1, 2] : all;
  const fixed = AXES.find((_, i) => !axes.includes(i));
  const ownPlane = axes.length === 2 && fixed && Math.abs(dot(fixed, lens.toward)) > 0.1;
  const facing = normal && Math.abs(dot(normal, lens.toward)) > 0.3 ? normal : lens.toward;
  const plane = ownPlane ? fixed : facing;
  const hit = lens.pick(pixel, from, plane);
  if (!hit) return null;
  const pixelSize = lens.depth(hit) / lens.scale;
  const to = restricted(from, hit, axes, roundStep(pixelSize));
  const sideways = (dx: number, dy: number): Vec3 => {
    const beside = lens.pick([pixel[0] + dx, pixel[1] + dy], from, plane) ?? hit;
    return vec3(subtract(beside, hit).map((value, i) => (axes.includes(i) ? value : 0)));
  };
  const reachable = (p: Vec3) => p.every((value, i) => axes.includes(i) || value === from[i]);
  return {
    name,
    to,
    reach: keys.snap ? [sideways(SNAP_PIXELS, 0), sideways(0, SNAP_PIXELS)] : [],
    depth: keys.snap && axes.length === 3 ? scale(lens.ray(hit), lens.width / lens.scale) : undefined,
    isNear: (p) => keys.snap && reachable(p) && gap(lens.project(p), pixel) <= POINT_SNAP_PIXELS,
  };
}

const KEYS: Readonly<Record<string, readonly [role: number, sign: number]>> = {
  ArrowRight: [0, 1],
  ArrowLeft: [0, -1],
  ArrowUp: [1, 1],
  ArrowDown: [1, -1],
  PageUp: [2, 1],
  PageDown: [2, -1],
};

/** Arrows move along the axes that look most like right and up; the page keys along the third, or coarsely up. */
export function keyMove(
  { name, axes }: Handle,
  from: Vec3,
  key: string,
  lens: Lens,
  keys: { coarse: boolean; snap: boolean },
): Omit<Move, "gesture"> | null {
  if (!Object.hasOwn(KEYS, key)) return null;
  const [role, sign] = KEYS[key];
  const looks = [lens.right, lens.up, scale(lens.toward, -1)];
  const left = [...axes];
  const chosen = looks.map((look) => left.sort((i, j) => Math.abs(look[j]) - Math.abs(look[i])).shift());
  const used = chosen[role] === undefined ? axes.length - 1 : role;
  const axis = chosen[used] as number;
  const fine = roundStep(KEY_PIXELS / lens.scale);
  const step = keys.coarse || (role === 2 && used !== 2) ? COARSE * fine : fine;
  const forward = used === role && looks[used][axis] < 0 ? -1 : 1;
  const to = restricted(from, along(from, AXES[axis], sign * forward * step), [axis], fine / 100);
  // Less than half a step, so that the next press leaves a snap again.
  const reach = 0.45 * fine;
  return {
    name,
    to,
    reach: keys.snap ? axes.map((i) => scale(AXES[i], reach)) : [],
    isNear: (p) => keys.snap && distance(p, to) <= reach,
  };
}
