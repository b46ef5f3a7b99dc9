import type { Marker } from "../figure/figure.ts";
import type { Color } from "../figure/palette.ts";
import { FONT, WIDTH } from "../figure/scenery.ts";
import { roundStep, roundTo, type Vec2 } from "../figure/vector.ts";
import { type Drawing, type Mark, markerMarks } from "./drawing.ts";
import type { Size } from "./lens.ts";
import { type LabelRequest, type Measure, placeLabels } from "./place-labels.ts";

export interface Axis {
  /** On a logarithmic axis 0 stands at the foot, with a tick of its own. */
  readonly scale: "log" | "linear" | "count";
  /** Values that the axis covers whatever the data. */
  readonly include?: readonly number[];
  /** LaTeX. That of x stands at its end, and that of y in the lower corner, which falling curves leave free. */
  readonly name?: string;
}

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  readonly marker?: Marker;
  /** Whether the line that leads here is dashed. */
  readonly dashed?: boolean;
  /** Reported on hover and click. */
  readonly id?: number;
}

export interface Series {
  readonly points: readonly PlotPoint[];
  readonly color: Color;
  readonly draw?: "line" | "dots" | "both";
  /** LaTeX, placed beside the line. */
  readonly label?: string;
}

export interface Plot {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** The ids of the selected and the hovered point. */
  readonly current?: number | null;
  readonly hover?: number | null;
}

interface Ruler {
  place(value: number): number;
  readonly ticks: readonly (readonly [pixel: number, tex: string])[];
}

const MARGIN = { left: 44, right: 12, top: 10, bottom: 24 };
/** Where an exact 0 stands on a logarithmic axis, unless smaller values push it down. */
const ZERO_DECADE = -17;

function ruler(axis: Axis, data: readonly number[], from: number, to: number, spacing: number): Ruler {
  const log = axis.scale === "log";
  const all = [...data, ...(axis.include ?? [])];
  const values = (log ? all.map(Math.log10) : all).filter(Number.isFinite);
  const hasZero = log && all.includes(0);
  let low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  let high = values.reduce((a, b) => Math.max(a, b), low);
  if (log) [low, high] = [hasZero ? Math.min(Math.floor(low) - 2, ZERO_DECADE) : Math.floor(low), Math.ceil(high)];
  if (high === low) high += 1;
  const at = (value: number) => from + ((to - from) * (value - low)) / (high - low);
  const rough = roundStep((2.2 * spacing * (high - low)) / Math.abs(to - from));
  const step = axis.scale === "linear" ? rough : Math.max(1, rough);
  const ticks: [number, string][] = hasZero ? [[from, "0"]] : [];
  for (let i = Math.ceil(low / step); i * step <= high; i++) {
    const value = roundTo(i * step, step);
    if (hasZero && Math.abs(at(value) - from) < spacing / 1.5) continue;
    ticks.push([at(value), !log ? String(value) : value === 0 ? "1" : `10^{${value}}`]);
  }
  return { ticks, place: (value) => at(log ? Math.max(Math.log10(value), low) : value) };
}

/** A plot as a drawing, so that it is painted and exported as pictures are. */
export function drawPlot(plot: Plot, size: Size, measure: Measure, weight = 1): Drawing {
  const all = plot.series.flatMap(({ points }) => points);
  const [left, right] = [MARGIN.left * weight, size.width - MARGIN.right * weight];
  const [top, bottom] = [MARGIN.top * weight, size.height - MARGIN.bottom * weight];
  const x = ruler(
    plot.x,
    all.map((p) => p.x),
    left,
    right,
    44 * weight,
  );
  const y = ruler(
    plot.y,
    all.map((p) => p.y),
    bottom,
    top,
    26 * weight,
  );
  const tick = (at: Vec2, tex: string, priority: number): LabelRequest => {
    return { at, tex, priority, side: [0, 1], clearance: 0, color: "muted", size: (FONT.tick + 1) * weight };
  };
  const beside = (tex: string, end: number) => end - (measure(tex).width * (FONT.tick + 1) * weight) / 2 - 3;
  const foot = bottom + 14 * weight;
  const marks: Mark[] = y.ticks.map(([at]) => {
    return {
      kind: "stroke",
      points: [
        [left, at],
        [right, at],
      ],
      color: "grid",
      width: WIDTH.hair,
      opacity: 1,
    };
  });
  const requests = [
    ...y.ticks.map(([at, tex]) => tick([beside(tex, left - 5), at], tex, 8)),
    ...x.ticks.map(([at, tex]) => tick([Math.min(at, beside(tex, size.width)), foot], tex, 7)),
    ...(plot.x.name ? [tick([beside(plot.x.name, size.width), foot], plot.x.name, 9)] : []),
    ...(plot.y.name ? [{ ...tick([left, bottom], plot.y.name, 6), side: [0.9, -0.44] as const, clearance: 6 }] : []),
  ];
  const targets: { at: Vec2; iterate: number }[] = [];
  for (const { points, color, draw = "both", label } of plot.series) {
    const placed = points
      .map((point) => ({ ...point, at: [x.place(point.x), y.place(point.y)] as Vec2 }))
      .filter(({ at }) => Number.isFinite(at[0] + at[1]));
    for (let start = 0, i = 1; draw !== "dots" && i < placed.length; i++) {
      if (i + 1 < placed.length && placed[i + 1].dashed === placed[i].dashed) continue;
      const run = placed.slice(start, i + 1).map(({ at }) => at);
      marks.push({
        kind: "stroke",
        points: run,
        color,
        opacity: 1,
        width: 2.2 * weight,
        dash: placed[i].dashed ? 4 : undefined,
      });
      start = i;
    }
    const radius = (placed.length > 30 ? 2.2 : 3.6) * weight;
    for (const { at, marker, id } of draw === "line" ? [] : placed) {
      if (id !== undefined) targets.push({ at, iterate: id });
      if (id !== undefined && id === plot.hover)
        marks.push({ kind: "disc", at, radius: 11 * weight, color, opacity: 0.18 });
      marks.push(...markerMarks(at, id !== undefined && id === plot.current ? 6 * weight : radius, color, 1, marker));
    }
    if (label && placed.length > 0) {
      const { at } = placed[Math.floor(0.7 * placed.length)];
      requests.push({
        at,
        tex: label,
        color,
        side: [0.6, -0.8],
        clearance: 7,
        priority: 5,
        size: (FONT.tick + 1) * weight,
      });
    }
  }
  return { ...size, marks, labels: placeLabels(requests, marks, size, measure), targets };
}
