import { channels, type Palette } from "../../figure/palette.ts";
import { gap, type Vec2 } from "../../figure/vector.ts";
import type { Disc, Fill, Mark, Stroke } from "../drawing.ts";
import type { Triangles } from "./triangles.ts";

/** `edge` is the offset from a line's or disc's middle and its radius; `dash` is the distance along a line and its dash. */
export const INK_LAYOUT = { pixel: 2, paint: 4, edge: 3, dash: 2 };

export const INK_SHADERS = {
  vertexShader: `
    attribute vec2 pixel; attribute vec4 paint; attribute vec3 edge; attribute vec2 dash;
    uniform vec2 stage;
    varying vec4 vPaint; varying vec3 vEdge; varying vec2 vDash;
    void main() {
      vPaint = paint; vEdge = edge; vDash = dash;
      gl_Position = vec4((2.0 * pixel / stage - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
    }`,
  fragmentShader: `
    precision highp float;
    uniform float density;
    varying vec4 vPaint; varying vec3 vEdge; varying vec2 vDash;
    void main() {
      float inside = vEdge.z - length(vEdge.xy);
      if (vDash.y > 0.0) inside = min(inside, abs(mod(vDash.x + 1.5 * vDash.y, 2.0 * vDash.y) - vDash.y) - 0.5 * vDash.y);
      gl_FragColor = vec4(vPaint.rgb, vPaint.a * clamp(inside * density + 0.5, 0.0, 1.0));
    }`,
};

/** Room around each mark for its smooth edge. */
const FEATHER = 1;
/** A joint's mitre grows to at most this many half widths. */
const MITRE_LIMIT = 2;

type Paint = readonly [number, number, number, number];

const vertex = (x: number, y: number, paint: Paint, u: number, v: number, radius: number, run = 0, dash = 0) => [
  x,
  y,
  paint[0],
  paint[1],
  paint[2],
  paint[3],
  u,
  v,
  radius,
  run,
  dash,
];

/** The offset of length 1 from both edges that meet at q. */
function mitre(p: Vec2, q: Vec2, r: Vec2): Vec2 {
  const before = gap(p, q);
  const after = gap(q, r);
  const x = (before ? (q[0] - p[0]) / before : 0) + (after ? (r[0] - q[0]) / after : 0);
  const y = (before ? (q[1] - p[1]) / before : 0) + (after ? (r[1] - q[1]) / after : 0);
  const size = Math.sqrt(x * x + y * y) || 1;
  const factor = (before && after ? Math.min(2 / size, MITRE_LIMIT) : 1) / size;
  return [-y * factor, x * factor];
}

function addStroke(out: Triangles, { points, width, dash, closed }: Stroke, paint: Paint): void {
  const n = points.length;
  const at = (i: number) => points[closed ? (i + n) % n : Math.max(0, Math.min(n - 1, i))];
  const reach = width / 2 + FEATHER;
  let run = 0;
  let left: number[] = [];
  let right: number[] = [];
  for (let i = 0; i < (closed ? n + 1 : n); i++) {
    const p = at(i);
    const [dx, dy] = mitre(at(i - 1), p, at(i + 1));
    if (i > 0) run += gap(at(i - 1), p);
    const nextLeft = vertex(p[0] + reach * dx, p[1] + reach * dy, paint, reach, 0, width / 2, run, dash);
    const nextRight = vertex(p[0] - reach * dx, p[1] - reach * dy, paint, -reach, 0, width / 2, run, dash);
    if (i > 0) out.addStrip(left, right, nextLeft, nextRight);
    left = nextLeft;
    right = nextRight;
  }
}

/** A convex polygon as a fan whose triangles fade across their outer edge. */
function addFill(out: Triangles, { points }: Fill, paint: Paint): void {
  const x = points.reduce((sum, p) => sum + p[0], 0) / points.length;
  const y = points.reduce((sum, p) => sum + p[1], 0) / points.length;
  points.forEach((p, i) => {
    const q = points[(i + 1) % points.length];
    const height = Math.abs((q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0])) / (gap(p, q) || 1);
    const rim = (corner: Vec2) => vertex(corner[0], corner[1], paint, 0, 0, -0.25);
    out.add(vertex(x, y, paint, 0, 0, height), rim(p), rim(q));
  });
}

function addDisc(out: Triangles, { at, radius }: Disc, paint: Paint): void {
  const reach = radius + FEATHER;
  const corner = (u: number, v: number) => vertex(at[0] + u, at[1] + v, paint, u, v, radius);
  out.addStrip(corner(-reach, -reach), corner(reach, -reach), corner(-reach, reach), corner(reach, reach));
}

/** Lines, polygons and dots go in one batch, with smooth edges. */
export function addInk(out: Triangles, mark: Mark, palette: Palette): void {
  const [red, green, blue] = channels(palette[mark.color]);
  const paint: Paint = [red / 255, green / 255, blue / 255, mark.opacity];
  if (mark.kind === "stroke") addStroke(out, mark, paint);
  else if (mark.kind === "fill") addFill(out, mark, paint);
  else if (mark.kind === "disc") addDisc(out, mark, paint);
}
