import type { Box } from "../../figure/box.ts";
import type { Figure, Shape } from "../../figure/figure.ts";
import { coneScenery, dropLine, FONT, label, line, WIDTH } from "../../figure/scenery.ts";
import { length, mix, ORIGIN, scale, type Vec3 } from "../../figure/vector.ts";
import { AXIS_NAMES, arrowTo, handleAt, P_K, rightAngle } from "./marks.ts";
import { oppositeRuling, type Pair } from "./pair.ts";

const WORDS = { size: FONT.tick + 3, clearance: 7 };

/** Where `name` must go to be complementary to `other`, if that is a ruling. */
function target(name: string, other: Vec3, height: number): Shape[] {
  const ruling = oppositeRuling(other);
  if (!ruling) return [];
  const end = scale(ruling, height);
  return [
    line([ORIGIN, end], "degenerate", WIDTH.path, { dash: 7 }),
    label(end, `\\textsf{drag }${name}\\textsf{ here}`, "degenerateText", { ...WORDS, awayFrom: ORIGIN }),
  ];
}

export function pairFigure(pair: Pair, frame: Box): Figure {
  const { x, y, difference, projection, complementary } = pair;
  const height = frame.max[0];
  const P = `${P_K}(x-y)`;
  const outward = (at: Vec3) => ({ clearance: 20, priority: 9, sticky: true, awayFrom: [at[0], 0, 0] as Vec3 });
  const verdict: Shape[] = complementary
    ? length(x) * length(y) > 0
      ? [rightAngle(ORIGIN, x, y, 0.1 * height)]
      : []
    : [
        ...target("x", y, height),
        ...target("y", x, height),
        line([projection, x], "ink", WIDTH.bold, { arrow: true, inset: 9 }),
        label(mix(projection, x, 0.5), "\\textsf{residual}", "ink", { ...WORDS, priority: 6, awayFrom: ORIGIN }),
        { kind: "dot", at: projection, color: "x", radius: 6, marker: "square" },
        label(projection, P, "x", { size: FONT.minor, priority: 7, awayFrom: [projection[0], 0, 0] }),
      ];
  return {
    shapes: [
      ...coneScenery(frame, AXIS_NAMES),
      ...dropLine(x, "x", 2.4 * height),
      ...dropLine(y, "lambda", 2.4 * height),
      ...dropLine(difference, "s", 2.4 * height),
      { kind: "polygon", points: [ORIGIN, x, difference], color: "s", opacity: 0.09 },
      line([ORIGIN, difference], "s", WIDTH.thin, { opacity: 0.6 }),
      line([difference, projection], "s", WIDTH.rim, { dash: 6 }),
      arrowTo(y, "lambda"),
      arrowTo(x, "x"),
      ...verdict,
      { kind: "dot", at: difference, color: "s", radius: 6.5, marker: "diamond" },
      label(
        x,
        complementary ? `x=${P}` : "x",
        "x",
        complementary ? outward(x) : { ...outward(x), awayFrom: projection },
      ),
      label(y, "y", "lambda", outward(y)),
      label(difference, "x-y", "s", { priority: 8, awayFrom: projection }),
    ],
    handles: [handleAt("y", y), handleAt("x", x)],
  };
}
