import { expect, test } from "vitest";
import { blockOffsets, readModel, solve } from "../../../src/index.ts";
import { add, length, ORIGIN } from "../../figure/vector.ts";
import { variablesAt } from "../newton/course.ts";
import { forcesOf } from "./forces.ts";

function forcesAt(text, shown = [null, 0, 1]) {
  const model = readModel(text);
  const { x, lambda } = solve(model.problem);
  const offsets = blockOffsets(model.problem);
  const part = (z, i) => Array.from(z.slice(offsets[i], offsets[i] + model.problem.cones[i]));
  const pairs = model.problem.cones.map((_, i) => ({ x: part(x, i), lambda: part(lambda, i) }));
  return { forces: forcesOf(model.problem, { pairs }, shown), at: variablesAt(model, Array.from(x)) };
}

const near = (values) => values.map((value) => expect.closeTo(value, 8));

test("norms in the objective pull with unit forces towards their points, and balance", () => {
  const { forces, at } = forcesAt("minimize norm((x, y) - (0, 3)) + norm((-2, 0) - (x, y)) + norm(x - 3, y)");
  const anchors = forces.map(({ toAnchor }) => [at[0] + toAnchor[1], at[1] + toAnchor[2]]);
  expect(anchors).toEqual([near([0, 3]), near([-2, 0]), near([3, 0])]);
  for (const { vector, toAnchor } of forces) expect(vector).toEqual(near(toAnchor.map((d) => d / length(toAnchor))));
  expect(forces.map(({ vector }) => vector).reduce(add, ORIGIN)).toEqual(near(ORIGIN));
});

test("the forces of constraints add up to the objective's gradient, and only a distance has an anchor", () => {
  const { forces } = forcesAt("minimize -2 x - y\nsubject to\n  norm(x/4, y/4) <= 3 - x\n  y <= 1");
  expect(forces.map(({ vector }) => vector).reduce(add, ORIGIN)).toEqual(near([0, -2, -1]));
  expect(forces.map(({ toAnchor }) => toAnchor)).toEqual([null, null]);
});

test("an equation among the variables does not bend a cone's force", () => {
  const text = "minimize x3\nsubject to\n  norm(2 x2, x3) <= x1\n  x1 = 1 + x2";
  const { forces } = forcesAt(text, [0, 1, 2]);
  const names = readModel(text).variables.map(({ name }) => name);
  const along = (name) => forces[0].vector[names.indexOf(name)];
  // Stationarity: (0, 0, 1) is the force plus a multiple of the equation's normal (1, −1, 0).
  expect([along("x1") + along("x2"), along("x3")]).toEqual(near([0, 1]));
  expect(along("x1")).toBeGreaterThan(1);
});
