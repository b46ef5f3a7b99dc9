import type { Color } from "../figure/palette.ts";
import type { Vec2 } from "../figure/vector.ts";
import type { Mark, PlacedLabel } from "./drawing.ts";
import type { Size } from "./lens.ts";

/** The size of typeset LaTeX in ems. */
export type Measure = (tex: string) => Size;

interface Rectangle extends Size {
  /** The centre. */
  readonly at: Vec2;
}

export interface LabelRequest {
  readonly at: Vec2;
  /** The preferred direction from `at`, of length 1. */
  readonly side: Vec2;
  readonly clearance: number;
  readonly priority: number;
  readonly tex: string;
  readonly color: Color;
  readonly size: number;
}

/** Turns away from the preferred side, in twelfths of a circle, best first. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6];
/** Extra distances from the point, in pixels. */
const REACHES = [0, 12, 26];
/** What a place costs, in turns. Covering a label or leaving the stage is never allowed. */
const COST = { pixelAway: 0.3, dot: 30, boldLine: 7 };
const BOLD = 1.9;

const overlap = (p: Rectangle, q: Rectangle): boolean =>
  2 * Math.abs(p.at[0] - q.at[0]) < p.width + q.width && 2 * Math.abs(p.at[1] - q.at[1]) < p.height + q.height;

/** By separating axes: the segment's bounding box, then its normal. */
function crosses({ at, width, height }: Rectangle, p: Vec2, q: Vec2): boolean {
  const dx = q[0] - p[0];
  const dy = q[1] - p[1];
  const x = p[0] + q[0] - 2 * at[0];
  const y = p[1] + q[1] - 2 * at[1];
  return (
    Math.abs(x) < width + Math.abs(dx) &&
    Math.abs(y) < height + Math.abs(dy) &&
    Math.abs(x * dy - y * dx) < width * Math.abs(dy) + height * Math.abs(dx)
  );
}

function clutter(place: Rectangle, marks: readonly Mark[]): number {
  let cost = 0;
  for (const mark of marks) {
    if (mark.kind === "disc") {
      if (overlap(place, { at: mark.at, width: 2 * mark.radius, height: 2 * mark.radius })) cost += COST.dot;
    } else if (mark.kind !== "skin") {
      const { points } = mark;
      for (let i = 1; i < points.length; i++) {
        if (!crosses(place, points[i - 1], points[i])) continue;
        cost += COST.boldLine * mark.opacity;
        break;
      }
    }
  }
  return cost;
}

/** Greedy, by priority: each label takes the cheapest free place around its point, or is left out. */
export function placeLabels(
  requests: readonly LabelRequest[],
  marks: readonly Mark[],
  stage: Size,
  measure: Measure,
): PlacedLabel[] {
  const obstacles = marks.filter((mark) => (mark.kind === "stroke" ? mark.width >= BOLD : mark.opacity >= 0.5));
  const taken: Rectangle[] = [];
  const placed: PlacedLabel[] = [];
  for (const { at, side, clearance, tex, color, size } of requests.toSorted((p, q) => q.priority - p.priority)) {
    const ems = measure(tex);
    const width = ems.width * size + 4;
    const height = ems.height * size;
    const preferred = Math.atan2(side[1], side[0]) || 0;
    let best: Rectangle | null = null;
    let lowest = Number.POSITIVE_INFINITY;
    for (const reach of clearance ? REACHES : [0]) {
      for (const turn of clearance ? TURNS : [0]) {
        let cost = Math.abs(turn) + COST.pixelAway * reach;
        if (cost >= lowest) break;
        const dx = Math.cos(preferred + (turn * Math.PI) / 6);
        const dy = Math.sin(preferred + (turn * Math.PI) / 6);
        const toBorder = clearance ? Math.min(width / 2 / Math.abs(dx), height / 2 / Math.abs(dy)) : 0;
        const away = clearance + reach + toBorder;
        const place: Rectangle = { at: [at[0] + away * dx, at[1] + away * dy], width, height };
        const onStage =
          Math.abs(2 * place.at[0] - stage.width) <= stage.width - width &&
          Math.abs(2 * place.at[1] - stage.height) <= stage.height - height;
        if (!onStage || taken.some((other) => overlap(place, other))) continue;
        if (clearance) cost += clutter(place, obstacles);
        if (cost < lowest) [best, lowest] = [place, cost];
      }
    }
    if (!best) continue;
    taken.push(best);
    placed.push({ at: best.at, tex, color, size });
  }
  return placed;
}
