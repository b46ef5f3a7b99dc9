import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { onBoundary, region } from "../../../src/index.ts";
import { along, dot, length, scale } from "../../figure/vector.ts";
import { frameOf } from "./framing.ts";
import { linearisationErrors } from "./linearisation.ts";
import { complementaryParts, oppositeRuling, pairOf, snapToPartner } from "./pair.ts";
import { placeIn, pointOf } from "./point.ts";
import { pointFigure } from "./point-scene.ts";
import { projectionSchema } from "./state.ts";

const REGIONS = ["inside", "between", "polar", "boundary", "polar-boundary", "apex"] as const;
const stateOf = (fields) => v.parse(projectionSchema, fields);
const direction = fc.integer({ min: 0, max: 628 }).map((angle) => [Math.cos(angle / 100), Math.sin(angle / 100)]);
const size = fc.integer({ min: -500, max: 500 }).map((exponent) => 10 ** (exponent / 10));
const element = fc.constantFrom("largest", "smallest", "family");

test.each([
  ["inside", null, null],
  ["polar", null, null],
  ["between", 2, 2],
  ["boundary", 2, 1],
  ["polar-boundary", 2, 1],
  ["apex", null, 1],
])("%s, the errors have the slopes %s and %s at any scale and for any V", (where, ...slopes) => {
  const property = fc.property(direction, size, element, (w, height, element) => {
    const point = pointOf(stateOf({ z: placeIn(where, w, height), element, rho: w[0], angle: 180 * w[1] }));
    expect(point.region).toBe(where);
    const { moving, frozen } = linearisationErrors(point);
    expect([moving, frozen].map(({ slope }) => slope && Number(slope.toFixed(1)))).toEqual(slopes);
    if (where === "apex") expect(Math.max(...moving.errors)).toBe(0);
  });
  fc.assert(property, { seed: 1 });
});

test("the frame holds z and both projections, and every shape is finite", () => {
  const shows = { moreau: true, spectral: true, eigenvectors: true, ball: true };
  const property = fc.property(fc.constantFrom(...REGIONS), direction, size, element, (where, w, height, element) => {
    const state = stateOf({ z: placeIn(where, w, height), element });
    const [point, frame] = [pointOf(state), frameOf(state)];
    for (const p of [point.z, point.projection, point.polar]) {
      expect(p.every((entry, i) => entry > frame.min[i] && entry < frame.max[i])).toBe(true);
    }
    const numbers = pointFigure(point, shows, frame).shapes.flatMap((s) => (s.rings ?? s.points ?? s.at).flat(2));
    expect(numbers.every(Number.isFinite)).toBe(true);
  });
  fc.assert(property, { seed: 2 });
});

test("the residual is 0 exactly when the three conditions hold", () => {
  const small = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 3, maxLength: 3 });
  const inK = ([up, a, b]) => up >= 0 && up * up >= a * a + b * b;
  const property = fc.property(small, small, size, (x, y, factor) => {
    const pair = pairOf(scale(x, factor), scale(y, factor));
    expect(pair.complementary).toBe(inK(x) && inK(y) && dot(x, y) === 0);
    expect(pair.margins.every((margin) => margin >= 0) && pair.product === 0).toBe(pair.complementary);
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});

test("each region gives a complementary pair of its own case", () => {
  const property = fc.property(fc.constantFrom(...REGIONS), direction, size, (where, w, height) => {
    const { x, y } = complementaryParts(placeIn(where, w, height));
    expect(pairOf(x, y)).toMatchObject({ case: where, product: 0 });
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test("a move near the opposite ruling lands on it, however far off in depth", () => {
  const property = fc.property(direction, size, (w, height) => {
    const y = onBoundary([0, height * w[0], height * w[1]], 1);
    const depth = [0.3, -0.2, -0.93];
    const target = scale(oppositeRuling(y), 0.7 * height);
    const to = along(along(target, depth, height), [1, 0, 0], 0.01 * height);
    const onScreen = (p) => along(p, depth, -dot(p, depth) / dot(depth, depth));
    const isNear = (p) => length(onScreen(along(p, to, -1))) < 0.02 * height;
    const { at } = snapToPartner({ name: "x", to, depth, reach: [], isNear }, y);
    expect(region(at)).toBe("boundary");
    expect(pairOf(at, y)).toMatchObject({ complementary: true, product: 0 });
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test("a link with a point too far out to draw is refused", () => {
  expect(() => stateOf({ z: [1e200, 0, 0] })).toThrow("too far out");
});
