import type { Marker, Shape } from "./figure.ts";
import { type Color, tint } from "./palette.ts";
import { dropLine, FONT, label, line, WIDTH } from "./scenery.ts";
import { distance, ORIGIN, type Vec3 } from "./vector.ts";

/** The path of one quantity through a run. */
export interface Trail {
  /** Its LaTeX, to which the step's number is added. */
  readonly symbol: string;
  readonly color: Color;
  readonly points: readonly Vec3[];
  readonly marker?: Marker;
  /** A colour for each point, where they differ from the trail's. */
  readonly colors?: readonly Color[];
  /** A quiet trail has thin lines, and labels only where the eye is. */
  readonly quiet?: boolean;
}

/** What the trails of one picture share. */
export interface Moment {
  readonly step: number;
  readonly hover: number | null;
  /** For each iterate, whether it was reached by something other than a plain step of the method. */
  readonly safeguarded: readonly boolean[];
  /** Whether the last iterate is a solution, and is starred. */
  readonly solved: boolean;
}

export interface NamedPoint {
  readonly at: Vec3;
  readonly tex: string;
  readonly color: Color;
  readonly priority: number;
  readonly size: number;
}

/** As shares of the picture's size: points this close are equal, and this close are too crowded to number. */
const EQUAL = 1e-9;
const CROWDED = 0.035;
const MOST_NUMBERED = 14;
const MOST_NAMES = 3;

export const superscript = (k: number, count: number, solved: boolean): string =>
  solved && k === count - 1 && k > 0 ? "*" : `{${k}}`;

/** Arrows from iterate to iterate, bold at the current step and faint after it. Dots come apart, to go on top. */
export function trailShapes(
  trail: Trail,
  moment: Moment,
  size: number,
  ground: number | null,
): { lines: Shape[]; dots: Shape[] } {
  const { points, color, quiet } = trail;
  const { step, hover, safeguarded } = moment;
  const lines: Shape[] = [];
  const dots: Shape[] = [];
  points.forEach((at, k) => {
    const future = k > step;
    const prominent = k === step || k === hover;
    const radius = prominent ? 7 : quiet ? 4 : 5;
    const moved = k > 0 ? distance(points[k - 1], at) : size;
    if (k > 0 && moved > EQUAL * size) {
      const width = quiet
        ? WIDTH.thin + (prominent ? 0.6 : 0)
        : prominent
          ? WIDTH.bold
          : points.length > 8
            ? WIDTH.rim
            : WIDTH.path - 0.4;
      const opacity = prominent ? 1 : future || moved > 0.7 * size ? 0.3 : quiet ? 0.6 : 0.8;
      lines.push(
        line([points[k - 1], at], color, width, {
          arrow: true,
          inset: radius + 3,
          opacity,
          dash: safeguarded[k] ? 6 : undefined,
        }),
      );
    }
    if (ground !== null && (prominent || (!quiet && (k === 0 || k === points.length - 1)))) {
      lines.unshift(...dropLine(at, color, size, ground));
    }
    const paint = trail.colors?.[k] ?? color;
    const marker = trail.marker ?? (safeguarded[k] ? "ring" : "disc");
    const dot: Shape = {
      kind: "dot",
      at,
      radius,
      color: paint,
      marker,
      opacity: future && !prominent ? 0.6 : 1,
      iterate: k,
      from: points[k - 1],
    };
    if (k === hover) dots.push({ kind: "dot", at, radius: 15, color: paint, opacity: 0.25 });
    if (prominent) dots.push(dot);
    else if (moved > 0.1 * CROWDED * size) dots.unshift(dot);
  });
  return { lines, dots };
}

/** The iterates that deserve a name: the current, the hovered, the ends, and those with room around them. */
export function trailNames(
  { symbol, color, points, quiet }: Trail,
  { step, hover, solved }: Moment,
  size: number,
): NamedPoint[] {
  const last = points.length - 1;
  const keen = [hover ?? step, step, ...(quiet ? [] : [0, last])];
  const named: NamedPoint[] = [];
  for (const k of new Set([...keen, ...(quiet ? [] : points.keys())].slice(0, MOST_NUMBERED))) {
    const at = points[k];
    const room = k === step || k === hover ? EQUAL : CROWDED;
    if (!at || named.some((other) => distance(other.at, at) <= room * size)) continue;
    const tex = `${symbol}^${superscript(k, points.length, solved)}`;
    const important = keen.includes(k);
    named.push({
      at,
      tex,
      color,
      priority: k === step || k === hover ? 9 : important ? 8 : 4,
      size: important ? FONT.point : FONT.minor,
    });
  }
  return named;
}

/** Labels for named points. Points that are equal share one, as in x¹ = s¹. */
export function nameLabels(named: readonly NamedPoint[], size: number, awayFrom: Vec3 = ORIGIN): Shape[] {
  const groups: NamedPoint[][] = [];
  for (const point of named) {
    const group = groups.find(([first]) => distance(first.at, point.at) <= EQUAL * size);
    if (group) group.push(point);
    else groups.push([point]);
  }
  return groups.map((group) => {
    const shown = group.slice(0, MOST_NAMES);
    const tex = shown.map((point) => tint(point.color, point.tex)).join("=");
    const priority = Math.max(...group.map((point) => point.priority));
    const fontSize = Math.max(...group.map((point) => point.size)) - 1.5 * (shown.length - 1);
    return label(group[0].at, tex, "muted", {
      priority,
      size: fontSize,
      awayFrom,
      clearance: 13,
      sticky: priority >= 8,
    });
  });
}
