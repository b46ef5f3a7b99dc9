import { spectral } from "../../../src/index.ts";
import type { Dot, Handle, Line, Shape } from "../../figure/figure.ts";
import type { Color } from "../../figure/palette.ts";
import { line, WIDTH } from "../../figure/scenery.ts";
import { add, distance, ORIGIN, scale, subtract, unit, type Vec3 } from "../../figure/vector.ts";
import { tuple } from "../../ui/numbers.ts";
import type { Point } from "./point.ts";

export const AXIS_NAMES = ["z_0", "z_1", "z_2"];
export const COLORS = { z: "s", x: "x", y: "lambda" } as const;
export const P_K = "P_{\\mathcal K}";

/** z turns amber on a kink, as s does in a run. */
export const colorOf = ({ subdifferential }: Point): Color => (subdifferential.case === "a" ? "s" : "degenerate");

export const spot = (at: Vec3, color: Color, radius = 6.5): Dot => ({ kind: "dot", at, color, radius });

/** A pointer keeps the point in its plane through the axis, where it meets the surface at the ruling that is drawn. */
export function handleAt(name: keyof typeof COLORS, at: Vec3, color: Color = COLORS[name]): Handle {
  const [a, b] = spectral(at).direction;
  return { name, description: `The point ${name} at ${tuple(at)}`, at, color, axes: [0, 1, 2], normal: [0, -b, a] };
}

/** From the apex to a dot. */
export const arrowTo = (at: Vec3, color: Color, width: number = WIDTH.bold): Line =>
  line([ORIGIN, at], color, width, { arrow: true, inset: 9 });

/** The corner mark between the directions to p and q. It shrinks with the shorter leg. */
export function rightAngle(corner: Vec3, p: Vec3, q: Vec3, size: number): Shape {
  const side = Math.min(size, 0.6 * distance(corner, p), 0.6 * distance(corner, q));
  const [a, b] = [p, q].map((end) => scale(unit(subtract(end, corner)), side));
  return line([add(corner, a), add(corner, add(a, b)), add(corner, b)], "ink", WIDTH.rim);
}
