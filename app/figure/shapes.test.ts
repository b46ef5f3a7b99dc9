import fc from "fast-check";
import { expect, test } from "vitest";
import { spectral } from "../../src/index.ts";
import { intersect, planeSection, solid } from "./convex-sets.ts";
import { graph } from "./graph.ts";
import { levelCurves } from "./level-sets.ts";
import { reductionAlong } from "./reduction.ts";
import { CONE } from "./scenery.ts";
import { spaceScenery } from "./space.ts";
import { AXES, dot, length } from "./vector.ts";

const entry = fc.integer({ min: -300, max: 300 }).map((value) => value / 100);
const box = { min: [-3, -3, -3], max: [3, 3, 3] };

test("the reduction keeps the spectral values, and lifting undoes it", () => {
  const vector = fc.array(entry, { minLength: 6, maxLength: 6 });
  const property = fc.property(vector, vector, (s, y) => {
    const { place, lift } = reductionAlong(s);
    expect(spectral(place(y)).lower).toBeCloseTo(spectral(y).lower, 12);
    expect(spectral(place(y)).upper).toBeCloseTo(spectral(y).upper, 12);
    for (const [i, value] of lift(place(y), y).entries()) expect(value).toBeCloseTo(y[i], 10);
  });
  fc.assert(property, { seed: 1 });
});

test("a constraint on three variables is drawn on its own border", () => {
  const row = fc.tuple(entry, entry, entry);
  const property = fc.property(fc.array(fc.tuple(row, entry), { minLength: 1, maxLength: 3 }), (pairs) => {
    const set = { kind: "cone", rows: pairs.map(([r]) => r), offsets: pairs.map(([, offset]) => offset) };
    const border = solid(set, box, CONE).flatMap((shape) =>
      shape.kind === "polygon" ? shape.points : shape.open ? shape.rings.flat() : [],
    );
    for (const p of border)
      expect(spectral(set.rows.map((r, i) => dot(r, p) + set.offsets[i])).lower).toBeCloseTo(0, 6);
  });
  fc.assert(property, { seed: 2 });
});

test("a ball is round, and so is its section", () => {
  const ball = { kind: "cone", rows: [[0, 0, 0], ...AXES], offsets: [2, 0, 0, 0] };
  const [{ rings }] = solid(ball, box, CONE);
  for (const p of rings.flat()) expect(Math.abs(length(p) - 2)).toBeLessThan(0.02);
  for (const pole of [rings[0], rings.at(-1)]) expect(Math.hypot(pole[0][1], pole[0][2])).toBeLessThan(0.15);
  const square = [
    [1, -3, -3],
    [1, 3, -3],
    [1, 3, 3],
    [1, -3, 3],
  ];
  const section = intersect(square, ball, 6);
  expect(section.length).toBeGreaterThan(30);
  for (const [, a, b] of section) expect(Math.hypot(a, b)).toBeCloseTo(Math.sqrt(3), 2);
});

const halfSpace = (row, offset) => ({ kind: "cone", rows: [row], offsets: [offset] });
const polygons = (shapes) => shapes.filter(({ kind }) => kind === "polygon").map(({ points }) => points);

test("half-spaces are drawn as the faces of their polyhedron, or whole if they share no point", () => {
  const corner = AXES.map((axis) => halfSpace(axis, 0));
  const drawn = (sum) => polygons(spaceScenery(box, [], [...corner, halfSpace([-1, -1, -1], sum)], null));
  expect(drawn(1).map((face) => face.length)).toEqual([3, 3, 3, 3]);
  expect(drawn(-1)).toHaveLength(4);
});

test("constraints in a plane that share no point are shaded one by one", () => {
  const shaded = (offset) => polygons(planeSection([halfSpace(AXES[1], 0), halfSpace([0, -1, 0], offset)], box, CONE));
  expect([shaded(1).length, shaded(-1).length]).toEqual([1, 2]);
});

test("a graph has its lowest point at the minimiser, and ends with its domain", () => {
  const [{ points }] = graph(([, x]) => x - Math.log(x), box, box, [0, 1, 0]);
  expect(points.every(([, x, height]) => x > 0 && height > 0)).toBe(true);
  expect(points.toSorted((p, q) => p[2] - q[2])[0][1]).toBeCloseTo(1, 1);
});

test("the bold level curve has its level", () => {
  const curve = levelCurves(([, a, b]) => a * a + b * b, [0, -3, -3], [0, 6, 0], [0, 0, 6], 4).at(-1);
  for (const p of curve.points) expect(length(p)).toBeCloseTo(2, 2);
});
