import { type Box, boxAround, centreOf, cornersOf, diagonalOf } from "../figure/box.ts";
import type { Picture } from "../figure/figure.ts";
import { along, dot, mix, subtract, type Vec2, type Vec3 } from "../figure/vector.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How the user looks at a picture. It does not depend on the size of the stage. */
export interface Camera {
  /** Yaw and pitch in degrees; null for the picture's own. */
  readonly angles: Vec2 | null;
  readonly zoom: number;
  /** In units of the stage's shorter side. */
  readonly pan: Vec2;
  readonly orthographic: boolean;
  /** Null until a drag pins it, so that an untouched picture frames itself. */
  readonly frame: Box | null;
}

export const HOME: Camera = { angles: null, zoom: 1, pan: [0, 0], orthographic: false, frame: null };
export const ANGLES = { usual: [24, 18], top: [0, 90], side: [0, 0] } as const satisfies Record<string, Vec2>;

/** The eye's distance in diagonals of the frame: far enough that circles stay round, near enough to give depth. */
const EYE_DISTANCE = 2.6;

/** All that decides where a point falls on the stage. Two poses can be blended. */
export interface Pose {
  readonly angles: Vec2;
  readonly target: Vec3;
  /** 1 / the eye's distance; 0 is orthographic. */
  readonly convergence: number;
  /** Pixels per unit at the target. */
  readonly scale: number;
  /** Where the target falls. */
  readonly centre: Vec2;
}

export interface Lens extends Pose, Size {
  readonly right: Vec3;
  readonly up: Vec3;
  readonly toward: Vec3;
  /** The divisor of perspective: 1 at the target, 0 at the eye. */
  depth(p: Vec3): number;
  project(p: Vec3): Vec2;
  /** From p towards the eye, of length about 1. */
  ray(p: Vec3): Vec3;
  /** The point under a pixel on the plane through `on` with this normal; null where the plane is seen edge on or from behind. */
  pick(pixel: Vec2, on: Vec3, normal: Vec3): Vec3 | null;
}

export function lensOf(pose: Pose, { width, height }: Size): Lens {
  const { target, convergence, scale, centre } = pose;
  const [yaw, pitch] = pose.angles.map((degrees) => (degrees * Math.PI) / 180);
  const right: Vec3 = [0, Math.cos(yaw), -Math.sin(yaw)];
  const up: Vec3 = [Math.cos(pitch), Math.sin(yaw) * Math.sin(pitch), Math.cos(yaw) * Math.sin(pitch)];
  const toward: Vec3 = [Math.sin(pitch), -Math.sin(yaw) * Math.cos(pitch), -Math.cos(yaw) * Math.cos(pitch)];
  const offset = (p: Vec3, d: Vec3) =>
    (p[0] - target[0]) * d[0] + (p[1] - target[1]) * d[1] + (p[2] - target[2]) * d[2];
  const depth = (p: Vec3) => 1 - convergence * offset(p, toward);
  const rayAt = (p: Vec3) => along(toward, subtract(p, target), -convergence);
  return {
    ...pose,
    ray: rayAt,
    width,
    height,
    right,
    up,
    toward,
    depth,
    project(p) {
      const factor = scale / depth(p);
      return [centre[0] + factor * offset(p, right), centre[1] - factor * offset(p, up)];
    },
    pick([x, y], on, normal) {
      const through = along(along(target, right, (x - centre[0]) / scale), up, (centre[1] - y) / scale);
      const ray = rayAt(through);
      const hit = along(through, ray, dot(subtract(on, through), normal) / dot(ray, normal));
      return Math.abs(dot(ray, normal)) > 0.02 && depth(hit) > 0.1 ? hit : null;
    },
  };
}

const anglesOf = (picture: Picture, camera: Camera): Vec2 =>
  picture.flat ? ANGLES[picture.flat] : (camera.angles ?? picture.angles ?? ANGLES.usual);

/** The pose that fits the picture's outline on the stage, then zoomed and panned. */
export function poseOf(picture: Picture, frame: Box, camera: Camera, size: Size): Pose {
  const convergence = picture.flat || camera.orthographic ? 0 : 1 / (EYE_DISTANCE * diagonalOf(frame));
  const base = { angles: anglesOf(picture, camera), target: centreOf(frame), convergence };
  const trial = lensOf({ ...base, scale: 1, centre: [0, 0] }, size);
  const { min, max } = boxAround((picture.outline ?? cornersOf)(frame).map((p): Vec3 => [0, ...trial.project(p)]));
  const side = Math.min(size.width, size.height);
  const margin = 0.09 * side;
  const scale =
    camera.zoom * Math.min((size.width - margin) / (max[1] - min[1]), (size.height - margin) / (max[2] - min[2]));
  const middle = mix(min, max, 0.5);
  return {
    ...base,
    scale,
    centre: [
      size.width / 2 - scale * middle[1] + camera.pan[0] * side,
      size.height / 2 - scale * middle[2] + camera.pan[1] * side,
    ],
  };
}

export function blend(from: Pose, to: Pose, t: number): Pose {
  const between = (a: number, b: number) => a + t * (b - a);
  const shortTurn = ((((to.angles[0] - from.angles[0]) % 360) + 540) % 360) - 180;
  return {
    angles: [from.angles[0] + t * shortTurn, between(from.angles[1], to.angles[1])],
    target: mix(from.target, to.target, t),
    convergence: between(from.convergence, to.convergence),
    scale: from.scale * (to.scale / from.scale) ** t,
    centre: [between(from.centre[0], to.centre[0]), between(from.centre[1], to.centre[1])],
  };
}

/** What the stage shows of a flat picture's plane; of any other picture, its frame. */
export function visibleBox(picture: Picture, frame: Box, lens: Lens): Box {
  if (!picture.flat) return frame;
  const corner = (pixel: Vec2) => lens.pick(pixel, lens.target, lens.toward) ?? lens.target;
  return boxAround([corner([0, 0]), corner([lens.width, lens.height])]);
}
