import { describe, expect, test } from "vitest";
import { analyse, readModel, solve } from "../src/index.ts";
import { expectProof } from "./expect-proof.ts";
import models from "./fixtures/models.json";

describe("the reference models", () => {
  test.each(models.filter((model) => model.status))("$name", ({ text, status, objective, variables = {}, blocks }) => {
    const { problem } = readModel(text);
    const result = solve(problem);
    expect(status).toContain(result.status);
    expectProof(problem, result);
    const near = (value, expected) =>
      expect(Math.abs(value - expected)).toBeLessThan(1e-10 * (Math.abs(expected) || 1));
    if (objective !== undefined) near(result.objective, objective);
    for (const [name, value] of Object.entries(variables)) near(result.variables[name], value);
    if (blocks) expect(analyse(problem, result).blocks).toEqual(blocks);
  });
});

// Domains, nonconvex objectives, extreme and mixed scales, and missing interiors, each with its answer in closed form.
const CASES = [
  ["minimize x log(x) + y log(y) + z log(z)\nsubject to x + y + z = 1", "solved", -Math.log(3)],
  ["minimize -log(x - 5) + x", "solved", 6],
  ["minimize -log(x) - log(1 - x)", "solved", 2 * Math.log(2)],
  ["maximize log(x) + log(y)\nsubject to x + y <= 2e7", "solved", 2 * Math.log(1e7)],
  ["maximize log(x) + log(y)\nsubject to x + y <= 2e-7", "solved", 2 * Math.log(1e-7)],
  ["maximize sqrt(x) + sqrt(y)\nsubject to x + y <= 2", "solved", 2],
  ["minimize -log(x) - log(y)\nsubject to (t, x, y) in K; t = 2", "solved", -Math.log(2)],
  ["minimize exp(x) + exp(-x)\nsubject to x <= 1000", "solved", 2],
  ["minimize exp(x)\nsubject to x >= 30", "solved", Math.exp(30)],
  ["minimize 1e7 exp(x) + 1e7 exp(y)\nsubject to norm(x, y) <= 1", "solved", 2e7 * Math.exp(-Math.SQRT1_2)],
  ["minimize 1e-7 exp(x) + 1e-7 exp(y)\nsubject to norm(x, y) <= 1", "solved", 2e-7 * Math.exp(-Math.SQRT1_2)],
  ["minimize 1e-14 exp(x) + 1e-14 exp(y)\nsubject to norm(x, y) <= 1", "solved", 2e-14 * Math.exp(-Math.SQRT1_2)],
  ["minimize (x - 1)^4 + (y - 2)^4 + 1\nsubject to norm(x, y) <= 10", "solved", 1],
  ["minimize sqrt(1 + (x - 50)^2)", "solved", 1],
  ["minimize log(exp(x) + exp(y))\nsubject to x + y = 0", "solved", Math.log(2)],
  ["minimize 1/x + x\nsubject to x >= 0", "solved", 2],
  ["minimize exp(x)\nsubject to x >= 1; x <= 0", "infeasible"],
  ["minimize -log(x)\nsubject to x >= 1", "unbounded"],
  ["minimize exp(x) - y\nsubject to x >= 1; y >= 0", "unbounded"],
  ["minimize -x^2\nsubject to -1 <= x <= 2", "solved", -4],
  ["minimize -x^2 - y^2\nsubject to norm(x - 0.1, y) <= 1", "solved", -1.21],
  ["minimize x y\nsubject to norm(x, y) <= 1", "solved", -0.5],
  ["maximize x y\nsubject to x + y = 10; x >= 0; y >= 0", "solved", 25],
  ["maximize x y z\nsubject to x + y + z <= 3; x >= 0; y >= 0; z >= 0", "solved", 1],
  ["minimize 100 (y - x^2)^2 + (1 - x)^2 + 1\nsubject to norm(x, y) <= 3", "solved", 1],
  ["minimize (x^2 - 1)^2 + 1", "solved", 1],
  ["minimize sin(x) + cos(y)\nsubject to norm(x, y) <= 10", "solved", -2],
  ["minimize x^2 - y^2", "unbounded"],
  ["minimize -x^2\nsubject to x >= 1; x <= 0", "infeasible"],
  ["minimize 1/2 x1^2 + 1/2 (x2 - 2)^2 - 0.25 x3^2\nsubject to (x1, x2, x3) in K", "solved", 1],
  ["minimize 1/2 x1^2 + 1/2 (x2 - 2)^2 - 0.5 x3^2\nsubject to (x1, x2, x3) in K", "solved", 1],
  ["minimize 1/2 x1^2 + 1/2 (x2 - 2)^2 - 0.75 x3^2\nsubject to (x1, x2, x3) in K", "unbounded"],
  ["minimize -1e-7 x^2\nsubject to -1 <= x <= 2", "solved", -4e-7],
  ["minimize x y\nsubject to norm(x, y) <= 1e7", "solved", -0.5e14],
  ["minimize x y\nsubject to norm(x, y) <= 1e-7", "solved", -0.5e-14],
  ["minimize (x - 1)^2 + 1\nsubject to x <= 1e9", "solved", 1],
  ["minimize x + y\nsubject to x >= 1; y >= 2; x <= 1e9; y <= 1e9; x + y <= 1e12", "solved", 3],
  ["minimize (x - 1e7)^2 + (y - 1e7)^2\nsubject to x - y >= 1", "solved", 0.5],

  ["maximize x\nsubject to 1e-7 x <= 1; x >= 1", "solved", 1e7],
  ["maximize x\nsubject to 1e-7 x + y <= 1; y >= 0; x >= 1; x >= 2", "solved", 1e7],
  ["minimize t\nsubject to norm(1e7 x, 1e-7 y) <= t; x = 3e-7; y = 4e7", "solved", 5],
  ["minimize x + y\nsubject to x^2 + y^2 <= 1e14", "solved", -Math.SQRT2 * 1e7],
  ["minimize x + y\nsubject to x^2 + y^2 <= 1e-14", "solved", -Math.SQRT2 * 1e-7],
  ["minimize y\nsubject to x^2 <= y; x >= 1000", "solved", 1e6],
  [
    "minimize t\nsubject to norm(x, y) <= t; norm(x - 4e7, y) <= t; norm(x - 4e7, y - 4e7) <= t",
    "solved",
    Math.SQRT2 * 2e7,
  ],
  [
    "minimize t\nsubject to norm(x, y) <= t; norm(x - 4e-7, y) <= t; norm(x - 4e-7, y - 4e-7) <= t",
    "solved",
    Math.SQRT2 * 2e-7,
  ],
  [
    "minimize t\nsubject to norm(x - 1e7, y) <= t; norm(x - 1e7 - 4, y) <= t; norm(x - 1e7 - 4, y - 4) <= t",
    "solved",
    Math.SQRT2 * 2,
  ],
  ["minimize t\nsubject to (t, x, y) in K; t = x; x >= 1", "solved", 1],
  ["minimize x + y + 1\nsubject to norm(x, y) <= 0", "solved", 1],
  ["minimize x\nsubject to x >= 1; x <= 1 - 1e-6", "infeasible"],
  ["minimize x\nsubject to x >= 1e-7; x <= 0.9e-7", "infeasible"],
  ["minimize x\nsubject to x >= 1; x <= 0; y <= 1e9; z <= 1e9; w <= 1e9", "infeasible"],
  ["variables x, y, z\nminimize x\nsubject to x >= 1", "solved", 1],
  ["minimize x", "unbounded"],
  ["minimize x + y\nsubject to x + y = 1", "solved", 1],
  ["minimize x\nsubject to x + y = 1", "unbounded"],
  ["minimize x\nsubject to x + y = 1; x + y = 2", "infeasible"],
  ["minimize (x - y)^2 + 1", "solved", 1],
  ["minimize x^2 + 1e-7 y", "unbounded"],
  ["minimize 1e7 x^2 + 1e-7 y", "unbounded"],
  ["minimize 1e7 x + 1e-7 y\nsubject to x >= 0", "unbounded"],
  ["minimize 1e7 x - 1e-7 y\nsubject to x >= 0; y >= 0", "unbounded"],
  ["minimize 1e7 x + 1e-7 y\nsubject to x >= 1; y >= 1", "solved", 1e7],
  ["minimize x + cos(pi/2) y\nsubject to norm(x, y) <= 1", "solved", -1],
  ["minimize 1e7 x^2 + 1e-7 (y - 1)^2 + 1e-7", "solved", 1e-7],
];

test.each(CASES)("auto: %j is %s", (text, status, optimum) => {
  const { problem } = readModel(text);
  const result = solve(problem);
  expect(result.status).toBe(status);
  expectProof(problem, result);
  if (status === "solved") expect(Math.abs(result.objective / optimum - 1)).toBeLessThan(1e-9);
});

test.each([
  ["minimize y\nsubject to norm(x - 1, y) <= 1; norm(x + 1, y) <= 1"],
  ["minimize y\nsubject to (t, x, y) in K; t = 1; x = 1"],
])("auto: %j has a minimiser but no multipliers, so its answer is only approximate", (text) => {
  const result = solve(readModel(text).problem);
  expect(result.status).toBe("approximate");
  expect(Math.abs(result.objective)).toBeLessThan(1e-5);
});

test.each(["minimize -log(x)\nsubject to x <= -1", "minimize 0\nsubject to (t, x, y) in K; y = 1; t = x"])(
  "auto: %j has no feasible point, and is not called solved",
  (text) => expect(solve(readModel(text).problem).status).not.toBe("solved"),
);

// Sizes 1e8 or more apart within one cone or one objective, which can be too much for double precision.
const STRETCHED = [4, 5, 6, 7].flatMap((digits) => {
  const s = 10 ** digits;
  return [
    [`minimize t\nsubject to x^2 <= t; x >= ${s}`, s ** 2],
    [`minimize t - ${s} x\nsubject to x^2 <= t`, -(s ** 2) / 4],
    [`minimize t\nsubject to (t, x, 1) in Kr; x <= 1/${s}`, s / 2],
    [`minimize ${s} y^2 + x/${s}\nsubject to x >= -${s}`, -1],
    [`minimize ${s} y - x/${s}\nsubject to y >= 0; 0 <= x <= ${s}`, -1],
    [`minimize x/${s}^2 + y\nsubject to -${s}^2 <= x <= ${s}^2; y >= 0`, -1],
  ];
});

test.each(STRETCHED)("auto: %j gets its optimum or no answer, but never a wrong one", (text, optimum) => {
  const { status, objective } = solve(readModel(text).problem);
  expect(["solved", "approximate", "stalled"]).toContain(status);
  if (status !== "stalled") expect(Math.abs(objective / optimum - 1)).toBeLessThan(1e-3);
});
