import fc from "fast-check";
import { expect, test } from "vitest";
import { spectral } from "../../src/index.ts";
import { intersect, solid } from "./convex-sets.ts";
import { levelCurves } from "./level-sets.ts";
import { reductionAlong } from "./reduction.ts";
import { CONE } from "./scenery.ts";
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

test("the bold level curve has its level", () => {
  const curve = levelCurves(([, a, b]) => a * a + b * b, [0, -3, -3], [0, 6, 0], [0, 0, 6], 4).at(-1);
  for (const p of curve.points) expect(length(p)).toBeCloseTo(2, 2);
});
