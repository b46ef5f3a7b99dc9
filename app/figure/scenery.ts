import { type Box, centreOf, sidesOf } from "./box.ts";
import type { Label, Line, Shape } from "./figure.ts";
import { lasting } from "./lasting.ts";
import type { Color } from "./palette.ts";
import { AXES, along, ellipse, mix, ORIGIN, roundStep, roundTo, scale, type Vec3 } from "./vector.ts";

export const WIDTH = { hair: 1, thin: 1.4, rim: 2, path: 3, bold: 3.6 } as const;
export const FONT = { tick: 12, axis: 17, minor: 18, point: 22, set: 28 } as const;

export const line = (points: readonly Vec3[], color: Color, width: number, more?: Partial<Line>): Line => ({
  kind: "line",
  points,
  color,
  width,
  ...more,
});

export const label = (at: Vec3, tex: string, color: Color, more?: Partial<Label>): Label => ({
  kind: "label",
  at,
  tex,
  color,
  size: FONT.point,
  priority: 5,
  ...more,
});

export interface ConeStyle {
  readonly fill: Color;
  readonly stroke: Color;
  /** 1 for the cone that the picture is about. */
  readonly strength: number;
  /** Without level circles and rulings. */
  readonly bare?: boolean;
}

export const CONE: ConeStyle = { fill: "cone", stroke: "coneLine", strength: 1 };
export const POLAR: ConeStyle = { fill: "polar", stroke: "polar", strength: 0.45 };

/** The cone from `apex` over the closed curve `rim`. */
export function cone(apex: Vec3, rim: readonly Vec3[], { fill, stroke, strength, bare }: ConeStyle): Shape[] {
  const level = (t: number) => rim.map((p) => mix(apex, p, t));
  const faint = { opacity: 0.3 * strength };
  const guides = bare
    ? []
    : [
        ...[1 / 3, 2 / 3].map((t) => line(level(t), stroke, WIDTH.hair, { opacity: 0.42 * strength, closed: true })),
        ...rim.filter((_, i) => i % (rim.length / 12) === 0).map((p) => line([apex, p], stroke, WIDTH.hair, faint)),
      ];
  return [
    { kind: "surface", rings: [level(0), rim], open: true, color: fill, outline: stroke, opacity: 0.2 * strength },
    ...guides,
    line(rim, stroke, bare ? WIDTH.hair : strength < 0.5 ? WIDTH.thin : WIDTH.rim, { closed: true, opacity: strength }),
  ];
}

/** The circle of bd K, or of −bd K, at this height. */
export const rimAt = (height: number, count?: number): Vec3[] =>
  ellipse([height, 0, 0], [0, height, 0], [0, 0, height], count);

/** The frame of a picture of K up to `height` and −K down to `depth`. */
export const coneFrame = (height: number, depth: number): Box => ({
  min: [-depth, -height, -height],
  max: [height, height, height],
});

/** What must be on the stage of a `coneScenery`. */
export const coneOutline = ({ min, max }: Box): Vec3[] => [
  ...rimAt(max[0], 24).map((p): Vec3 => [p[0], 1.06 * p[1], 1.06 * p[2]]),
  ...rimAt(min[0], 24),
  [1.5 * max[0], 0, 0],
];

/** K³ and −K³ over a grid, with named axes. */
export const coneScenery = lasting(({ min, max }: Box, axisNames: readonly string[]): Shape[] => {
  const height = max[0];
  const setLabel = { size: FONT.set, priority: 3, awayFrom: ORIGIN };
  return [
    ...groundDisc(ORIGIN, 1.35 * height),
    ...cone(ORIGIN, rimAt(min[0]), POLAR),
    ...cone(ORIGIN, rimAt(height), CONE),
    ...axes(ORIGIN, [1.42 * height, 1.12 * height, 1.12 * height], axisNames),
    label([height, 0, 0], "\\mathcal K", "x", { ...setLabel, leftBy: 0.97 * height }),
    label([min[0], 0, 0], "-\\mathcal K", "muted", { ...setLabel, leftBy: -min[0], size: FONT.point }),
  ];
});

/** K² and −K² in the plane of the first two coordinates. */
export function wedgeScenery({ min, max }: Box, axisNames: readonly string[]): Shape[] {
  const wedge = (height: number, { fill, stroke, strength }: ConeStyle): Shape[] => {
    const points: Vec3[] = [[height, -height, 0], ORIGIN, [height, height, 0]];
    return [
      { kind: "polygon", points, color: fill, opacity: 0.24 * strength },
      line(points, stroke, WIDTH.rim, { opacity: strength }),
    ];
  };
  const inside = { size: FONT.set, priority: 3, clearance: 0 };
  return [
    ...wedge(min[0], POLAR),
    ...wedge(max[0], CONE),
    line([[0, min[1], 0], ORIGIN], "axis", WIDTH.thin),
    line([[min[0], 0, 0], ORIGIN], "axis", WIDTH.thin),
    ...axes(ORIGIN, [1.08 * max[0], max[1], 0], axisNames),
    label([0.85 * max[0], -0.55 * max[0], 0], "\\mathcal K", "x", inside),
    label([0.8 * min[0], 0.4 * min[0], 0], "-\\mathcal K", "muted", { ...inside, size: FONT.point }),
  ];
}

/** Named arrows from `origin` along the axes that have a name and a length. */
export function axes(origin: Vec3, lengths: Vec3, names: readonly string[]): Shape[] {
  return names.flatMap((name, i) => {
    if (!name || !lengths[i]) return [];
    const tip = along(origin, AXES[i], lengths[i]);
    return [
      line([origin, tip], "axis", WIDTH.thin, { arrow: true }),
      label(tip, name, "muted", { size: FONT.axis, priority: 2, awayFrom: origin, clearance: 6 }),
    ];
  });
}

function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  const count = Math.min(Math.floor(to / step) - first + 1, 200);
  return Array.from({ length: Math.max(count, 0) }, (_, i) => roundTo((first + i) * step, step));
}

/** A level grid cut to a disc, which looks the same from every side. */
export const groundDisc = lasting(([up, a, b]: Vec3, radius: number): Shape[] => {
  const step = roundStep(radius / 3.5);
  const chord = (offset: number) => Math.sqrt(Math.max(radius ** 2 - offset ** 2, 0));
  const across = (t: number): Vec3[] => [-1, 1].map((side) => [up, t, b + side * chord(t - a)]);
  const lengthwise = (t: number): Vec3[] => [-1, 1].map((side) => [up, a + side * chord(t - b), t]);
  return [
    ...multiples(a - radius, a + radius, step).map(across),
    ...multiples(b - radius, b + radius, step).map(lengthwise),
  ].map((points) => line(points, "grid", WIDTH.hair));
});

/**
 * Graph paper over the visible part of a picture seen from the top, with numbers and names along its edges.
 * Without a second name it is a number line.
 */
export const graphPaper = lasting((visible: Box, names: readonly [string, string]): Shape[] => {
  const { min, max } = visible;
  const [, width, depth] = sidesOf(visible);
  const step = roundStep(Math.max(width, depth) / 6);
  const rule = (points: Vec3[], t: number) => line(points, t === 0 ? "axis" : "grid", WIDTH.hair, { opacity: 0.8 });
  const tick = { size: FONT.tick, priority: 0, clearance: 0 };
  const margin = Math.min(width, depth) / 36;
  const number = (t: number) => String(t).replace(/e\+?(-?\d+)/, "\\cdot10^{$1}");
  const [, midA, midB] = centreOf(visible);
  const name = { size: FONT.axis, priority: 2, clearance: 0 };
  return [
    ...multiples(min[1], max[1], step).flatMap((t) => [
      rule(
        [min[2], max[2]].map((b): Vec3 => [0, t, b]),
        t,
      ),
      label([0, t, max[2] - margin], number(t), "muted", tick),
    ]),
    ...(names[1] ? multiples(min[2], max[2], step) : [0]).flatMap((t) => [
      rule(
        [min[1], max[1]].map((a): Vec3 => [0, a, t]),
        t,
      ),
      ...(names[1] ? [label([0, min[1] + 1.3 * margin, t], number(t), "muted", tick)] : []),
    ]),
    label([0, midA + step / 2, max[2] - 1.4 * margin], names[0], "muted", name),
    label([0, min[1] + 1.4 * margin, midB + step / 2], names[1], "muted", name),
  ];
});

/** A dashed line from a point to the ground, and its shadow there. */
export function dropLine(at: Vec3, color: Color, size: number, ground = 0): Shape[] {
  const foot: Vec3 = [ground, at[1], at[2]];
  const shadow = ellipse(foot, scale(AXES[1], size / 180), scale(AXES[2], size / 180), 12);
  return [
    line([at, foot], color, WIDTH.hair, { dash: 3.5, opacity: 0.7 }),
    { kind: "polygon", points: shadow, color, opacity: 0.45 },
  ];
}
