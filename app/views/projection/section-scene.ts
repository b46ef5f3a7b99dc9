import type { Box } from "../../figure/box.ts";
import type { Figure, Shape } from "../../figure/figure.ts";
import { CONE, type ConeStyle, FONT, label, line, POLAR, WIDTH } from "../../figure/scenery.ts";
import { ORIGIN, type Vec3 } from "../../figure/vector.ts";
import { tuple } from "../../ui/numbers.ts";
import { arrowTo, colorOf, rightAngle, spot } from "./marks.ts";
import type { Point } from "./point.ts";

/** The plane through the axis and the unit vector `across`. It holds z and both its projections, so nothing is lost. */
export function sectionFigure(point: Point, across: readonly number[], { min, max }: Box): Figure {
  const place = (p: Vec3): Vec3 => [p[0], p[1] * across[0] + p[2] * across[1], 0];
  const [z, projection] = [place(point.z), place(point.projection)];
  const wedge = (height: number, { fill, stroke, strength }: ConeStyle): Shape[] => {
    const points: Vec3[] = [[height, -height, 0], ORIGIN, [height, height, 0]];
    return [
      { kind: "polygon", points, color: fill, opacity: 0.1 + 0.16 * strength },
      line(points, stroke, WIDTH.thin, { opacity: Math.sqrt(strength) }),
    ];
  };
  const note = (at: Vec3, tex: string) => label(at, tex, "muted", { size: FONT.tick + 3, clearance: 0 });
  const free = z[1] < 0 ? 1 : -1;
  const rule = (from: Vec3, to: Vec3) => line([from, to], "axis", WIDTH.hair, { opacity: 0.5 });
  return {
    shapes: [
      ...wedge(max[0], CONE),
      ...wedge(min[0], POLAR),
      rule([0, min[1], 0], [0, max[1], 0]),
      rule([min[0], 0, 0], [max[0], 0, 0]),
      note([0.8 * max[0], 0.38 * free * max[0], 0], "V=I"),
      note([0.8 * min[0], -0.36 * free * min[0], 0], "V=0"),
      note([0.13 * max[0], 0.78 * free * max[0], 0], "\\operatorname{rank}V=2"),
      line([z, projection], "s", WIDTH.rim, { dash: 4 }),
      arrowTo(projection, "x", WIDTH.rim),
      ...(point.region === "between" ? [rightAngle(projection, ORIGIN, z, 0.13 * max[0])] : []),
      spot(projection, "x", 5),
    ],
    handles: [
      {
        name: "z-section",
        description: `z in the section, at ${tuple(z.slice(0, 2))}`,
        at: z,
        color: colorOf(point),
        axes: [0, 1],
      },
    ],
  };
}
