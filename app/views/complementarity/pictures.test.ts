import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse, blockOffsets, readModel, solve } from "../../../src/index.ts";
import { length } from "../../figure/vector.ts";
import { mapPoint } from "./choose.ts";
import { layOut } from "./data-scene.ts";
import { exponentInNu } from "./exponent.ts";
import { narrate } from "./narrate.ts";
import { planeScene } from "./plane-scene.ts";
import { spaceSheet } from "./space-scene.ts";

function solved(text) {
  const model = readModel(text);
  const result = solve(model.problem);
  const offsets = blockOffsets(model.problem);
  const part = (z, i) => Array.from(z.slice(offsets[i], offsets[i] + model.problem.cones[i]));
  const pairs = model.problem.cones.map((_, i) => ({ x: part(result.x, i), lambda: part(result.lambda, i) }));
  return { model, kkt: { result, analysis: analyse(model.problem, result), x: Array.from(result.x), pairs } };
}

test("a disc of fixed radius is drawn about its centre, not about the solution", () => {
  const solution = solved("minimize x + y\nsubject to\n  norm(x, y) <= 1");
  const { picture } = planeScene(solution, layOut(solution, undefined), null, { constraints: true });
  const curves = picture.build(picture.wanted, picture.wanted).shapes.filter(({ closed }) => closed);
  expect(curves).toHaveLength(1);
  for (const p of curves[0].points) expect(length(p)).toBeCloseTo(1, 2);
});

test("a cone's axis points up whatever its name, and so does the sheet", () => {
  const solution = solved("p = (2, 1, 0.5)\nminimize norm((x, y, z) - p)^2\nsubject to\n  norm(x, y) <= z");
  const { axisNames, chosen } = layOut(solution, solution.model.points[0]);
  expect([axisNames, chosen.at]).toEqual([
    ["z", "x", "y"],
    [0.5, 2, 1],
  ]);
  expect(spaceSheet({ min: [-1, -1, -1], max: [1, 1, 1] }, [0, 1, 0], chosen.coordinates).up).toEqual([0, 0, 2]);
});

test("the map opens for the point that the description says to drag", () => {
  const model = readModel(readFileSync(new URL("../../../examples/five-points.socp", import.meta.url), "utf8"));
  expect([null, "b5"].map((asked) => mapPoint(model, asked).name)).toEqual(["b3", "b5"]);
});

test("a linear inequality is called tight, not at an apex", () => {
  expect(narrate(solved("minimize (x - 2)^2\nsubject to\n  x <= 1"), 0, null)).toContain("the constraint is tight");
});

test("values that rounding has scattered get no exponent", () => {
  const along = (values) => exponentInNu(values.map((value, k) => ({ nu: 10 ** -k, value })));
  expect(along([1, 0.1, 0.01, 0.001])).toBeCloseTo(1);
  expect(along([1, 0.1, 30, 0.001])).toBeNull();
});
