import fc from "fast-check";
import { expect, test } from "vitest";
import { coneFrame, coneOutline, label, line } from "../figure/scenery.ts";
import { distance } from "../figure/vector.ts";
import { flatten } from "./flatten.ts";
import { HOME, lensOf, poseOf } from "./lens.ts";
import { drawPlot } from "./plot.ts";

const size = { width: 700, height: 600 };
const measure = (tex) => ({ width: 0.5 * tex.length, height: 1 });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const point = (reach) => fc.tuple(between(-reach, reach), between(-reach, reach), between(-reach, reach));
const lenses = fc
  .record({ angles: fc.tuple(between(-180, 180), between(-90, 90)), orthographic: fc.boolean() })
  .map((camera) => lensOf(poseOf({ outline: coneOutline }, coneFrame(3, 1.5), { ...HOME, ...camera }, size), size));
const onStage = ([x, y], margin) =>
  x >= -margin && y >= -margin && x <= size.width + margin && y <= size.height + margin;

test("picking undoes projecting, and the outline is on the stage, from every side", () => {
  const property = fc.property(lenses, point(3), (lens, p) => {
    expect(distance(lens.pick(lens.project(p), p, lens.toward), p)).toBeLessThan(1e-12);
    expect(coneOutline(coneFrame(3, 1.5)).every((q) => onStage(lens.project(q), 0))).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});

test("a far iterate leaves an arrow at the edge, and its path is cut near the stage", () => {
  const far = point(1e12).filter((p) => Math.hypot(...p) > 1e3);
  const property = fc.property(lenses, far, (lens, at) => {
    const shapes = [
      line([[0, 0, 0], at], "x", 2, { arrow: true }),
      { kind: "dot", at, radius: 5, color: "x", iterate: 1 },
    ];
    const { marks, targets } = flatten({ shapes, handles: [] }, lens, { measure });
    expect(targets).toHaveLength(1);
    expect(marks.flatMap((mark) => mark.points ?? [mark.at]).every((p) => onStage(p, 41))).toBe(true);
  });
  fc.assert(property, { seed: 2 });
});

test("labels never overlap or leave the stage", () => {
  const property = fc.property(lenses, fc.array(point(4), { minLength: 1, maxLength: 40 }), (lens, points) => {
    const shapes = [[0, 0, 0], ...points].map((p) => label(p, "abc", "x"));
    const { labels } = flatten({ shapes, handles: [] }, lens, { measure });
    expect(labels.length).toBeGreaterThan(0);
    for (const [i, { at, size: em }] of labels.entries()) {
      expect(onStage(at, -em / 2)).toBe(true);
      expect(
        labels
          .slice(0, i)
          .some(({ at: other }) => Math.abs(at[0] - other[0]) < 1.5 * em && Math.abs(at[1] - other[1]) < em),
      ).toBe(false);
    }
  });
  fc.assert(property, { seed: 3 });
});

test("a logarithmic plot keeps its order, with 0 at the foot and nothing for what is not finite", () => {
  const points = [1e300, 5, 1e-20, 0, Number.NaN, Number.POSITIVE_INFINITY].map((y, x) => ({ x, y, id: x }));
  const { targets, labels } = drawPlot(
    { x: { scale: "count" }, y: { scale: "log" }, series: [{ points, color: "x" }] },
    size,
    measure,
  );
  const heights = targets.map(({ at }) => at[1]);
  expect(heights).toHaveLength(4);
  expect(heights).toEqual([...new Set(heights)].sort((a, b) => a - b));
  expect(labels.some(({ tex, at }) => tex === "0" && at[1] === heights[3])).toBe(true);
});
