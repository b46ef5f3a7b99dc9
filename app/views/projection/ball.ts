import type { Shape } from "../../figure/figure.ts";
import type { Color } from "../../figure/palette.ts";
import { line, WIDTH } from "../../figure/scenery.ts";
import { AXES, along, ellipse, scale, type Vec3 } from "../../figure/vector.ts";
import type { Point } from "./point.ts";

const RINGS = 12;
const RING_POINTS = 20;

function ball(centre: Vec3, radius: number, color: Color, opacity: number): Shape[] {
  const ring = (latitude: number) => {
    const across = radius * Math.sin(latitude);
    const middle = along(centre, AXES[0], radius * Math.cos(latitude));
    return ellipse(middle, scale(AXES[1], across), scale(AXES[2], across), RING_POINTS);
  };
  const rings = Array.from({ length: RINGS + 1 }, (_, i) => ring((Math.PI * i) / RINGS));
  return [
    { kind: "surface", rings, open: false, color, outline: color, opacity },
    line(rings[RINGS / 2], color, WIDTH.hair, { closed: true, opacity: 0.4 }),
  ];
}

/** V's eigenvalues are the half-axes of the image: a point, a segment, a flat ellipse or the ball itself. */
function image({ projection: at, eigenpairs, rank }: Point, radius: number): Shape[] {
  const [, around, ruling] = eigenpairs.map(({ value, vector }) => scale(vector, value * radius));
  if (rank === 0) return [{ kind: "dot", at, radius: 13, color: "eigen", opacity: 0.45 }];
  if (rank === 1) return [line([along(at, ruling, -1), along(at, ruling, 1)], "eigen", 11, { opacity: 0.5 })];
  if (rank === 3) return ball(at, radius, "eigen", 0.2);
  const points = ellipse(at, around, ruling, 48);
  return [
    { kind: "polygon", points, color: "eigen", opacity: 0.34 },
    line(points, "eigen", WIDTH.thin, { closed: true }),
  ];
}

/** A ball around z, and its image under h ↦ P_K(z) + Vh. Where V = I the two are one. */
export const ballAndImage = (point: Point, radius: number): Shape[] => [
  ...(point.rank === 3 ? [] : ball(point.z, radius, "s", 0.1)),
  ...image(point, radius),
];
