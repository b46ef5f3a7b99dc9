import type { Picture } from "../../figure/figure.ts";
import { FONT } from "../../figure/scenery.ts";
import type { NamedPoint } from "../../figure/trail.ts";
import { length, subtract, type Vec3 } from "../../figure/vector.ts";
import type { Move } from "../../stage/move.ts";
import type { PlacedPoint } from "../problem/data-points.ts";

/** A picture of a run with what its handles do. */
export interface Scene {
  readonly picture: Picture;
  readonly description: string;
  readonly caveat?: string;
  onMove(move: Move): void;
}

/** A stray iterate widens the frame only up to this multiple of what the start and the solution need. */
const MOST_WIDENING = 1.8;

/** The anchors, and those of the other points that lie not much farther from `centre` than they do. */
export function worthFraming(anchors: readonly Vec3[], others: readonly Vec3[], centre: Vec3): Vec3[] {
  const away = (p: Vec3) => length(subtract(p, centre));
  const reach = Math.max(...anchors.map(away).filter(Number.isFinite), 0);
  return [...anchors, ...others].filter((p) => away(p) <= MOST_WIDENING * reach);
}

export const pointName = ({ point, at }: PlacedPoint): NamedPoint => ({
  at,
  tex: point.latex,
  color: "ink",
  priority: 8,
  size: FONT.point,
});
