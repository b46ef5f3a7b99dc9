import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../solve/index.ts";
import { readModel } from "./index.ts";

const { abs, hypot, max, min, sqrt } = Math;
const coordinate = fc.integer({ min: -300, max: 300 }).map((k) => k / 97 + 0.001);

function feasible({ constraints }, v) {
  return constraints.every(({ G, h }) => {
    const [head, ...tail] = G.map((row, i) => row.reduce((total, g, j) => total + g * v[j], h[i]));
    return head >= hypot(...tail);
  });
}

test.each([
  ["1 + a norm(x - 1, y) <= 2 z", (x, y, z, a) => 1 + a * hypot(x - 1, y) <= 2 * z],
  ["z - abs(x) / 2 >= y", (x, y, z) => z - abs(x) / 2 >= y],
  ["(x, y, z, a) in Kr", (x, y, z, a) => 2 * x * y >= z * z + a * a && x >= 0],
  ["x^2 + a y^2 <= 4", (x, y, _, a) => x * x + a * y * y <= 4],
  ["x^2 <= a - 1", (x, _y, _z, a) => x * x <= a - 1],
  ["(x - 1)^2 + y <= z", (x, y, z) => (x - 1) ** 2 + y <= z],
  ["x^2 + a x y + y^2 - y <= 2 + z", (x, y, z, a) => x * x + a * x * y + y * y - y <= 2 + z],
  ["x^2 + 2 x y + y^2 + x <= 1", (x, y) => (x + y) ** 2 + x <= 1],
  ["3 x^2 - (x - y)^2 + 2 y^2 <= 5", (x, y) => 3 * x * x - (x - y) ** 2 + 2 * y * y <= 5],
  ["sqrt(x^2 + 2 x + 2 + a y^2) <= z", (x, y, z, a) => sqrt(x * x + 2 * x + 2 + a * y * y) <= z],
  ["max(x, abs(y), z^2) <= 2", (x, y, z) => max(x, abs(y), z * z) <= 2],
  ["-1 <= (x, y) <= z <= 2", (x, y, z) => -1 <= min(x, y) && max(x, y) <= z && z <= 2],
])("the cones of %s hold the same points", (constraint, holds) => {
  const property = fc.property(coordinate, coordinate, coordinate, fc.constantFrom(0, 0.5, 2), (x, y, z, a) => {
    const model = readModel(`variables x, y, z\na = ${a} in [0, 2]\nmin 0 st ${constraint}`);
    expect(feasible(model.written(), [x, y, z])).toBe(holds(x, y, z, a));
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test("rounding does not make a singular quadratic form nonconvex", () => {
  const property = fc.property(fc.array(coordinate, { minLength: 8, maxLength: 8 }), (f) => {
    const Q = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => f[i] * f[j] + f[4 + i] * f[4 + j]));
    const { cones } = readModel(`variables x[4]\nQ = ${JSON.stringify(Q)}\nmin 0 st x' Q x <= 1`).problem;
    expect(cones[0]).toBeLessThanOrEqual(3);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test.each([
  ["max 2 x + y st abs(x) + abs(y) <= 1", 2],
  ["max y st norm(x - 1, y) + norm(x + 1, y) <= 4", sqrt(3)],
  ["min max(norm(x, y), norm(x - 4, y))", 2],
  ["max min(x, 2 - x) - abs(y - 1)", 1],
  ["max y - x st y <= 2 sqrt(x)", 1],
  ["min norm((x, y) - (1, 3), inf) + x^2 + y^2", 2.75],
  ["min 2 abs(x) + exp(x) - 2 x - x / 2 + (y - 1)^2 + abs(y)", 1.75],
])("epigraph variables keep the optimum of %s", (text, optimum) => {
  const model = readModel(text);
  const result = solve(model.problem, { method: "safeguarded" });
  expect(result.objective).toBeCloseTo(optimum, 8);
  expect(model.written().objective(model.variables.map(({ name }) => result.variables[name]))).toBeCloseTo(optimum, 8);
});

test("written constraints name their blocks, and leave out those with epigraph variables", () => {
  const model = readModel("min norm(x, y)\nst x + y = 1\nx >= 0");
  expect(model.written().constraints).toEqual([
    { kind: "equation", G: [[1, 1]], h: [-1], block: null },
    { kind: "cone", G: [[1, 0]], h: [0], block: 0 },
  ]);
  expect(model.blocks.map(({ line }) => line)).toEqual([3, 1]);
});
