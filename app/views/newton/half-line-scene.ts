import { blockOffsets } from "../../../src/index.ts";
import { boxAround, diagonalOf, squareAround } from "../../figure/box.ts";
import { FONT, graphPaper, label, line, WIDTH } from "../../figure/scenery.ts";
import { type Moment, nameLabels, type Trail, trailNames, trailShapes } from "../../figure/trail.ts";
import { length, ORIGIN, type Vec3 } from "../../figure/vector.ts";
import { short } from "../../ui/numbers.ts";
import { type Course, changeStart } from "./course.ts";
import { type Scene, worthFraming } from "./scene.ts";

export function pairPath({ model, iterates }: Course, block: number): Vec3[] {
  const offset = blockOffsets(model.problem)[block];
  return iterates.map(({ x, lambda }) => [0, x[offset], lambda[offset]]);
}

/** A half-line has room for x and λ in one plane, where the complementary pairs form an L. */
export function halfLineScene(course: Course, block: number, moment: Moment): Scene {
  const offset = blockOffsets(course.model.problem)[block];
  const points = pairPath(course, block);
  const trail: Trail = { symbol: "(x,\\lambda)", color: "x", points };
  const anchors = [ORIGIN, points[0], ...(moment.solved ? points.slice(-1) : [])];
  const pair = (k: number) => `x is ${short(points[k][1])} and lambda is ${short(points[k][2])}`;
  return {
    picture: {
      key: `${course.model.structure} ${block}`,
      wanted: squareAround(boxAround(worthFraming(anchors, points, ORIGIN)), 1.7),
      flat: "top",
      build(frame, visible) {
        const size = diagonalOf(frame);
        const far = diagonalOf(visible) + length(visible.max);
        const { lines, dots } = trailShapes(trail, moment, size, null);
        const note = { size: FONT.minor, priority: 3, clearance: 0 };
        return {
          shapes: [
            {
              kind: "polygon",
              points: [
                [0, -far, -far],
                [0, far, -far],
                [0, far, far],
              ],
              color: "cone",
              opacity: 0.14,
            },
            ...graphPaper(visible, ["x", "\\lambda"]),
            line(
              [
                [0, -far, -far],
                [0, far, far],
              ],
              "degenerate",
              WIDTH.thin,
              { dash: 5 },
            ),
            line([[0, 0, far], ORIGIN, [0, far, 0]], "coneLine", WIDTH.bold),
            label([0, 0.3 * size, -0.06 * size], "s>0:\\ V=1", "muted", note),
            label([0, -0.1 * size, 0.3 * size], "s<0:\\ V=0", "muted", note),
            ...lines,
            ...dots,
            ...nameLabels(trailNames(trail, moment, size), size),
          ],
          handles: course.startsAsTold
            ? [{ name: "x0", description: `The start, where ${pair(0)}`, at: points[0], color: "x", axes: [1, 2] }]
            : [],
        };
      },
    },
    description: `The plane of x and lambda for the half-line of block ${block + 1}. At step ${moment.step}, ${pair(moment.step)}.`,
    caveat: "This block is a half-line. x and λ are complementary on the bold L.",
    onMove({ to: [, x, lambda], reach, gesture }) {
      const kink = reach.some((d) => Math.abs(x - lambda) <= length(d));
      const [start] = course.iterates;
      changeStart("x", start.x.with(offset, x), gesture);
      changeStart("lambda", start.lambda.with(offset, kink ? x : lambda), gesture, kink ? "Snapped to s = 0" : null);
    },
  };
}
