import { onBoundary, project, type Region, region, spectral } from "../../../src/index.ts";
import { along, dot, length, ORIGIN, scale, subtract, unit, type Vec3, vec3 } from "../../figure/vector.ts";
import type { Move } from "../../stage/move.ts";
import { type Landing, snapToCone } from "../../stage/snap-to-cone.ts";
import { denoised, ROUNDING } from "./rounding.ts";

/** Both sides of Lemma 2.1, each worked out on its own. */
export interface Pair {
  readonly x: Vec3;
  readonly y: Vec3;
  readonly difference: Vec3;
  readonly projection: Vec3;
  /** x − P_K(x − y). */
  readonly residual: Vec3;
  readonly complementary: boolean;
  /** For a complementary pair, where x − y lies: one region for each case of Lemma 3.3. */
  readonly case: Region | null;
  /** η₁ of x and of y, which is not negative in K. */
  readonly margins: readonly [number, number];
  readonly product: number;
}

const marginOf = (p: Vec3) => denoised(spectral(p).lower, length(p));

export function pairOf(x: Vec3, y: Vec3): Pair {
  const size = length(x) + length(y);
  const difference = subtract(x, y);
  const projection = vec3(project(difference));
  const residual = vec3(subtract(x, projection).map((entry) => denoised(entry, size)));
  const complementary = residual.every((entry) => entry === 0);
  return {
    x,
    y,
    difference,
    projection,
    residual,
    complementary,
    case: complementary ? region(difference, ROUNDING * size) : null,
    margins: [marginOf(x), marginOf(y)],
    product: denoised(dot(x, y), length(x) * length(y)),
  };
}

/** Moreau's decomposition: the one complementary pair with x − y = s. */
export function complementaryParts(s: Vec3): { x: Vec3; y: Vec3 } {
  const part = (p: Vec3) => vec3(region(p) === "between" ? onBoundary(project(p), 1) : project(p));
  return { x: part(s), y: part(subtract(ORIGIN, s)) };
}

/** For p ≠ 0 on bd K, the opposite ruling at height 1: its multiples are all the points complementary to p. */
export const oppositeRuling = (p: Vec3): Vec3 | null =>
  p[0] > 0 && marginOf(p) === 0 ? [1, 0 - p[1] / p[0], 0 - p[2] / p[0]] : null;

/** The point of a ruling that a move comes near. A pointer cannot judge depth, so depth does not count. */
function onRuling(ruling: Vec3, { to, depth, isNear }: Move): Vec3 | undefined {
  const sight = unit(depth ?? ORIGIN);
  const seen = along(ruling, sight, -dot(ruling, sight));
  const nearest = Number((dot(to, seen) / dot(seen, seen)).toPrecision(3));
  // The second height serves a level drag, which can reach no other.
  return [nearest, to[0]].map((height) => scale(ruling, height)).find((p) => p[0] > 0 && isNear(p));
}

/** Where one of the pair lands: on a point complementary to `other` if one is near, or else as any point of a cone. */
export function snapToPartner(move: Move, other: Vec3): Landing {
  const ruling = oppositeRuling(other);
  const at = ruling && !move.isNear(ORIGIN) && onRuling(ruling, move);
  return at ? { at: onBoundary(at, 1), snapped: "Snapped to a complementary pair" } : snapToCone(move);
}
