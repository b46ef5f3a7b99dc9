import type { Side } from "../figure/clip.ts";
import type { Vec3 } from "../figure/vector.ts";
import type { Lens } from "./lens.ts";

/** Geometry is cut this many pixels outside the stage, so that no cut end shows and no coordinate is huge. */
const OVERHANG = 40;
/** Nothing nearer to the eye than this share of its distance is drawn. */
const NEAR = 0.05;

/** The near plane, then the four walls. */
export function sidesOfView(lens: Lens, overhang = OVERHANG): Side[] {
  const { target, right, up, scale, centre, depth } = lens;
  const wall = (d: Vec3, sign: number, room: number): Side => {
    return (p) =>
      (room + overhang) * depth(p) -
      sign * scale * ((p[0] - target[0]) * d[0] + (p[1] - target[1]) * d[1] + (p[2] - target[2]) * d[2]);
  };
  return [
    (p) => depth(p) - NEAR,
    wall(right, -1, centre[0]),
    wall(right, 1, lens.width - centre[0]),
    wall(up, 1, centre[1]),
    wall(up, -1, lens.height - centre[1]),
  ];
}
