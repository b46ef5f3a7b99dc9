import type { Model } from "../../../src/index.ts";
import type { Picture } from "../../figure/figure.ts";
import { FONT } from "../../figure/scenery.ts";
import type { NamedPoint } from "../../figure/trail.ts";
import { length, subtract, type Vec3 } from "../../figure/vector.ts";
import type { Move } from "../../stage/move.ts";
import type { PlacedPoint, Shown } from "../problem/data-points.ts";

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

/** Turns three variables round so that a cone's axis points up, where one of them is that axis: z in ‖(x, y)‖ ≤ z. */
export function upright(model: Model, shown: Shown): Shown {
  const cone = model.written().constraints.find(({ kind, G }) => kind === "cone" && G.length > 2 && G[0].some(Boolean));
  const axis = cone?.G[0].flatMap((entry, variable) => (entry === 0 ? [] : [variable])) ?? [];
  const first = axis.length === 1 ? Math.max(shown.indexOf(axis[0]), 0) : 0;
  return [...shown.slice(first), ...shown.slice(0, first)];
}

export const pointName = ({ point, at }: PlacedPoint): NamedPoint => ({
  at,
  tex: point.latex,
  color: "ink",
  priority: 8,
  size: FONT.point,
});
