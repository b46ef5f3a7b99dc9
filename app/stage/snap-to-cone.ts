import { onBoundary, spectral } from "../../src/index.ts";
import { along, dot, length, ORIGIN, roundStep, roundTo, scale, type Vec3, vec3 } from "../figure/vector.ts";
import type { Move } from "./move.ts";

export interface Landing {
  readonly at: number[];
  /** What it snapped to, in words. */
  readonly snapped: string | null;
}

/**
 * Where a move lands among the places at which P_K has a kink: exactly on the apex, bd K or −bd K if one is within
 * reach. `lift` turns a place in the picture into the block's own coordinates, keeping y₀ and ‖ȳ‖.
 */
export function snapToCone({ to, reach, isNear }: Move, lift: (p: Vec3) => number[] = (p) => [...p]): Landing {
  if (isNear(ORIGIN)) return { at: lift(ORIGIN), snapped: "Snapped to the apex" };
  for (const sign of to[0] >= 0 ? ([1, -1] as const) : ([-1, 1] as const)) {
    const on = zeroWithin(to, reach, sign);
    if (!on) continue;
    const step = roundStep(Math.max(...reach.map(length)) / 8);
    const tidy = vec3(on.map((value, i) => (value === to[i] ? value : roundTo(value, step))));
    return { at: onBoundary(lift(tidy), sign), snapped: `Snapped to the surface of ${sign > 0 ? "K" : "−K"}` };
  }
  return { at: lift(to), snapped: null };
}

/** Newton's method for z₀ = sign·‖z̄‖ by the shortest steps along the directions of reach. */
function zeroWithin(from: Vec3, reach: readonly Vec3[], sign: number): Vec3 | null {
  let p = from;
  let travelled = 0;
  for (let k = 0; k < 4; k++) {
    const { lower, upper, direction } = spectral(p);
    const gradient: Vec3 = [1, -sign * direction[0], -sign * direction[1]];
    const descent = reach.reduce((sum, d) => along(sum, d, dot(gradient, d)), ORIGIN);
    const slope = dot(gradient, descent);
    const value = sign > 0 ? lower : upper;
    travelled += Math.abs(value) / Math.sqrt(slope);
    if (!(travelled <= 1)) return null;
    p = along(p, scale(descent, value / slope), -1);
  }
  return p;
}
