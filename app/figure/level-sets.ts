import { contours } from "d3-contour";
import { clipLine } from "./clip.ts";
import type { Shape } from "./figure.ts";
import { line, WIDTH } from "./scenery.ts";
import { along, type Vec3 } from "./vector.ts";

const SAMPLES = 40;
/** The shares of the patch that lie below each level, so that the curves spread evenly however steep f is. */
const QUANTILES = [0.02, 0.08, 0.18, 0.32, 0.5, 0.7, 0.88];

/** Level curves of f on the patch corner + [0, 1]·u + [0, 1]·v, with the one at `level` in bold. */
export function levelCurves(f: (p: Vec3) => number, corner: Vec3, u: Vec3, v: Vec3, level: number): Shape[] {
  const at = (i: number, j: number) => along(along(corner, u, i / (SAMPLES - 1)), v, j / (SAMPLES - 1));
  const values = Array.from({ length: SAMPLES ** 2 }, (_, k) => f(at(k % SAMPLES, Math.floor(k / SAMPLES))));
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  if (sorted.length === 0 || sorted[0] === sorted.at(-1)) return [];
  // Outside its domain f counts as very high, which closes the curves along the domain's edge.
  const filled = values.map((value) => (Number.isFinite(value) ? value : 2 * sorted[sorted.length - 1] - sorted[0]));
  const tracer = contours().size([SAMPLES, SAMPLES]);
  // d3 puts samples at the middles of cells and closes its rings along the grid's border, which is cut off here.
  const inside = [1, 2].flatMap((i) => [(p: Vec3) => p[i] - 1e-6, (p: Vec3) => SAMPLES - 1 - 1e-6 - p[i]]);
  const curves = (value: number) =>
    tracer
      .contour(filled, value)
      .coordinates.flat()
      .flatMap((ring) =>
        clipLine(
          ring.map(([i, j]): Vec3 => [0, i - 0.5, j - 0.5]),
          inside,
        ),
      )
      .map((piece) => piece.map(([, i, j]) => at(i, j)));
  return [
    ...QUANTILES.flatMap((share) => curves(sorted[Math.floor(share * sorted.length)])).map((points) =>
      line(points, "muted", WIDTH.hair, { opacity: 0.32 }),
    ),
    ...(Number.isFinite(level) ? curves(level) : []).map((points) =>
      line(points, "muted", WIDTH.thin, { opacity: 0.9 }),
    ),
  ];
}
