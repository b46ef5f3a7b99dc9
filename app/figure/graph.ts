import { type Box, sidesOf } from "./box.ts";
import type { Shape } from "./figure.ts";
import { FONT, label, line, WIDTH } from "./scenery.ts";
import { add, isFinitePoint, type Vec3 } from "./vector.ts";

const SAMPLES = 160;
/** As shares of the frame's height above the number line: where the graph's lowest and highest values are drawn. */
const FLOOR = 0.15;
const CEILING = 0.85;
/** The highest values are left out of the scale, so that a pole does not flatten all the rest. */
const SCALED_SHARE = 0.95;

/** A square frame about a number line, raised to leave room for a graph above it. */
export function graphFrame(square: Box): Box {
  const lift: Vec3 = [0, 0, 0.35 * sidesOf(square)[2]];
  return { min: add(square.min, lift), max: add(square.max, lift) };
}

/** The graph of f above a number line, stretched upright to fit the frame, with its point over `now`. */
export function graph(f: (p: Vec3) => number, frame: Box, visible: Box, now: Vec3): Shape[] {
  const across = (box: Box) =>
    Array.from({ length: SAMPLES + 1 }, (_, i): Vec3 => [0, box.min[1] + (i * sidesOf(box)[1]) / SAMPLES, 0]);
  const sorted = Float64Array.from(across(frame).map(f).filter(Number.isFinite)).sort();
  const [low, high] = [sorted[0], sorted[Math.floor(SCALED_SHARE * sorted.length)]];
  const over = (p: Vec3): Vec3 => [
    0,
    p[1],
    frame.max[2] * (FLOOR + ((CEILING - FLOOR) * (f(p) - low)) / (high - low || 1)),
  ];
  const pieces: Vec3[][] = [[]];
  for (const p of across(visible).map(over)) {
    if (isFinitePoint(p)) pieces[pieces.length - 1].push(p);
    else pieces.push([]);
  }
  const curves = pieces.filter((piece) => piece.length > 1).map((piece) => line(piece, "ink", WIDTH.rim));
  const at = over(now);
  if (!isFinitePoint(at)) return curves;
  return [
    ...curves,
    line([now, at], "x", WIDTH.thin, { dash: 4 }),
    { kind: "dot", at, radius: 5, color: "ink" },
    label(at, "f", "ink", { size: FONT.point, awayFrom: now }),
  ];
}
