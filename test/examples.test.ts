import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import index from "../examples/index.json";
import { analyse, readModel, sliderMarks, snapToDegeneracy, solve, verdict } from "../src/index.ts";

const model = (name) => readModel(readFileSync(`examples/${name}.socp`, "utf8"));
const methodOf = (name) => index.find((entry) => entry.name === name).method ?? "safeguarded";

/** What the app shows for an example with its data moved to `values`. */
function shown(name, values = {}, options = {}) {
  const problem = model(name).instantiate(values);
  const result = solve(problem, { method: methodOf(name), ...options });
  const analysis = result.status === "solved" ? analyse(problem, result) : null;
  return { ...result, ...analysis, ...verdict(problem, result, analysis) };
}

/** Drags a point in a straight line, with snapping, and lists the cases of one block as they change. */
function drag(name, point, to, block) {
  const example = model(name);
  const from = example.points.find((candidate) => candidate.name === point).value;
  const reach = from.map((_, i) => from.map((_, j) => (i === j ? 0.1 : 0)));
  const seen = Array.from({ length: 61 }, (_, k) => {
    const pointer = from.map((entry, i) => entry + ((to[i] - entry) * k) / 60);
    const value = snapToDegeneracy(example, point, pointer, reach)?.value ?? pointer;
    return shown(name, { [point]: value }).blocks[block];
  });
  return seen.filter((which, k) => which !== seen[k - 1]);
}

it("the index lists every example once", () => {
  const files = readdirSync("examples").filter((file) => file.endsWith(".socp"));
  expect(index.map(({ name }) => `${name}.socp`).sort()).toEqual(files.sort());
});

describe.each(index.map(({ name }) => name))("%s", (name) => {
  it("has a title and says what to try", () => {
    expect(model(name).title).not.toBe("");
    expect(model(name).description.split(/\.\s/)).toHaveLength(2);
  });

  it("is solved by the safeguarded method to a certified minimiser, over the whole range of its sliders", () => {
    const method = "safeguarded";
    expect(shown(name, {}, { method })).toMatchObject({ status: "solved", rowRank: true, secondOrder: true });
    for (const { name: slider, min, max } of model(name).sliders) {
      for (let k = 0; k <= 40; k++) {
        expect(shown(name, { [slider]: [min + ((max - min) * k) / 40] }, { method }).status).toBe("solved");
      }
    }
  });
});

it("3.6: past eps = 1 the KKT point is no minimiser", () => {
  expect(shown("3.6")).toMatchObject({ headline: "Solved in 2 steps.", nature: "strict-local-minimiser" });
  expect(shown("3.6", { eps: [1.5] }).detail).toContain("not a minimiser");
  expect(Object.values(shown("3.6", { eps: [1] })).join()).toContain("W is singular");
});

it("4.3: b1 crosses the circle", () => {
  expect(shown("4.3").detail).toContain("strict complementarity fails in block 2 (B0)");
  expect(shown("4.3", { b1: [3, 1] }).blocks).toEqual(["B", "I", "B"]);
  const outside = shown("4.3", { b1: [5, -1] });
  expect(outside.blocks).toEqual(["B", "B", "B"]);
  expect(outside.objective).toBeCloseTo(3.064129385142, 11);
});

it("nearest-point: p meets all six cases", () => {
  expect(drag("nearest-point", "p", [3, 0.5, 0], 0)).toEqual(["B", "B0", "I"]);
  expect(drag("nearest-point", "p", [-3, 0.5, 0], 0)).toEqual(["B", "0B", "0"]);
  expect(drag("nearest-point", "p", [0.02, -0.03, 0.01], 0).at(-1)).toBe("00");
});

it("fermat-weber: the sides are seen at 120°, until the solution arrives at a", () => {
  const { x, y } = shown("fermat-weber").variables;
  const [a, b, c] = model("fermat-weber").points.map(({ value }) => Math.atan2(value[1] - y, value[0] - x));
  for (const angle of [a - b, b - c, c - a]) expect(Math.cos(angle)).toBeCloseTo(-0.5, 10);
  expect(drag("fermat-weber", "a", [0.5, -0.5], 0)).toEqual(["B", "0B", "0"]);
});

it("five-points: three points hold the circle, until b3 lets go at a right angle", () => {
  expect(shown("five-points").blocks).toEqual(["B", "B", "B", "I", "I"]);
  expect(drag("five-points", "b3", [0.3, 0.5], 2)).toEqual(["B", "B0", "I"]);
  const example = model("five-points");
  const [x, y] = snapToDegeneracy(example, "b3", [0.5, 1], [[0, 0.5]]).value;
  const [[x1, y1], [x2, y2]] = example.points.map(({ value }) => value);
  expect((x1 - x) * (x2 - x) + (y1 - y) * (y2 - y)).toBeCloseTo(0, 11);
});

it("curvature: the solution is a minimiser up to eps = 3", () => {
  for (const eps of [0.2, 0.5, 2, 2.9, 3.1, 4, 5]) {
    const { x, lambda, nature } = shown("curvature", { eps: [eps] });
    expect(lambda[0] / x[0]).toBeCloseTo(3, 9);
    expect(nature).toBe(eps < 3 ? "strict-local-minimiser" : "not-a-minimiser");
  }
});

it.each([
  ["tilted-plane", "tilt", 0],
  ["robust-lp", "r", 1],
])("%s: raising %s lets a block go at the slider's mark", (name, slider, block) => {
  const marks = sliderMarks(model(name), slider);
  expect(marks).toHaveLength(1);
  const [{ value }] = marks;
  expect(value).toBeGreaterThan(model(name).sliders[0].value);
  const cases = [-0.01, 0, 0.01].map((offset) => shown(name, { [slider]: [value + offset] }).blocks[block]);
  expect(cases).toEqual(["B", "B0", "I"]);
});

it("robust-lp: the mark is where the objective is normal to the first constraint at the corner", () => {
  expect(sliderMarks(model("robust-lp"), "r")[0].value).toBeCloseTo(Math.SQRT2 / 3, 11);
});

it("friction: the body sticks, slides and separates", () => {
  const slides = shown("friction");
  expect(slides.blocks).toEqual(["B"]);
  expect(Math.hypot(slides.variables.t1, slides.variables.t2)).toBeCloseTo(0.6 * slides.variables.n, 10);
  expect(shown("friction", { friction: [1.3] }).blocks).toEqual(["I"]);
  expect(drag("friction", "push", [-3, 1, 0.5], 0)).toEqual(["B", "0B", "0"]);
});

it("cycle: Newton's method cycles from all around the start, until the valley is wide", () => {
  const { x } = model("cycle").problem.start;
  for (let k = 0; k < 50; k++) {
    const start = { x: Array.from(x, (entry, i) => entry + 0.4 * Math.sin(k * (i + 1))) };
    expect(shown("cycle", {}, { start })).toMatchObject({ status: "cycling", period: 2 });
  }
  expect(shown("cycle", { width: [1.5] }).status).toBe("solved");
});
