import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { problemOf, randomProblem, seeded } from "../../test/random-problems.ts";
import { InputError } from "../input/input-error.ts";
import { readModel } from "../model/index.ts";
import { residualVector } from "../problem/residual.ts";
import { centralPath, createSolver, METHODS, solve } from "./index.ts";

const model = (name) => readModel(readFileSync(`examples/${name}.socp`, "utf8"));
const newton = (text, options = {}) => solve(readModel(text).problem, { method: "newton", ...options });

describe("the unmodified method names each way to fail", () => {
  test.each([
    ["cycling", "minimize sqrt(1 + x^2)\nstart primal = (1)"],
    ["diverged", "minimize sqrt(1 + x^2)\nstart primal = (2)"],
    ["not-finite", "minimize x - log(x)\nstart primal = (3)"],
    ["singular", "minimize x + y"],
    ["iteration-limit", "minimize x^4\nstart primal = (1)", { maxIterations: 3 }],
  ])("%s", (status, text, options) => {
    const result = newton(text, options);
    expect(result.status).toBe(status);
    expect(result.period).toBe(status === "cycling" ? 2 : undefined);
  });

  test("the tie rule decides the step at a kink", () => {
    const { problem } = model("4.1");
    expect(solve(problem, { method: "newton", tie: "smallest" }).iterates[1].x).toEqual([0, 0, 0]);
  });
});

describe("options", () => {
  test.each([
    [{ method: "simplex" }, /not a method/],
    [{ tolerance: -1 }, /tolerance/],
    [{ tolerance: Number.NaN }, /tolerance/],
    [{ maxIterations: 1.5 }, /iteration limit/],
    [{ tie: "middle" }, /tie rule/],
    [{ start: { x: [1, 2] } }, /x has length 2, but the problem needs 3/],
    [{ start: { lambda: [1, Infinity, 0] } }, /entry 2 of the start's lambda/],
    [{ method: "interior-point" }, /convex/],
  ])("%j is refused", (options, reason) => {
    const attempt = () => solve(model("3.6").problem, options);
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(reason);
  });

  test.each(METHODS)("%s announces exactly the iterates that it returns, and keeps to the limit", (method) => {
    for (const name of ["4.2", "4.3"]) {
      for (const maxIterations of [0, 1, 2, 5, 100]) {
        const seen = [];
        const onIterate = (iterate, index) => seen.push([index, iterate]);
        const { iterates, x } = solve(model(name).problem, { method, maxIterations, onIterate });
        expect(seen).toEqual([...iterates.entries()]);
        expect(iterates.length).toBeLessThanOrEqual(maxIterations + 1);
        expect(iterates.findLastIndex(({ step }) => step === "start")).toBe(0);
        expect(iterates.at(-1).x).toEqual(x);
      }
    }
  });
});

describe("a reused solver", () => {
  test.each(METHODS)("gives what a new one gives, whatever it solved before: %s", (method) => {
    const problems = [0, 0, 1, 2, 1].map((seed, k) =>
      problemOf(randomProblem(seed, k === 1 ? "unbounded" : "feasible")),
    );
    const solver = createSolver(problems[0]);
    for (const problem of problems) {
      const expected = solve(problem, { method });
      expect(solver.solve(problem, { method })).toEqual(expected);
      const { status, iterations, x } = solver.run(problem, { method });
      expect([status, iterations, [...x]]).toEqual([expected.status, expected.iterates.length - 1, expected.x]);
    }
  });

  test.each(METHODS)("sees data that were changed in place: %s", (method) => {
    const problem = problemOf(randomProblem(0, "feasible"));
    const solver = createSolver(problem);
    solver.solve(problem, { method });
    problem.A.values[0] *= 1.5;
    expect(solver.solve(problem, { method })).toEqual(solve(problem, { method }));
  });

  test("follows a small move of the data by Newton steps alone", () => {
    const circle = model("4.3");
    const start = solve(circle.instantiate({ b1: [5, -1] }));
    expect(start.objective).toBeCloseTo(3.064129385142, 11);
    const { status, iterates } = solve(circle.instantiate({ b1: [5.02, -1] }), { start });
    expect(status).toBe("solved");
    expect(iterates.slice(1).every(({ step }) => step === "newton")).toBe(true);
    expect(iterates.length).toBeLessThan(7);
  });
});

describe("a resumed solver", () => {
  test("is right after any move of the data, across cases and scales", () => {
    const circle = model("4.3");
    const solver = createSolver(circle.problem);
    let start = solver.solve(circle.problem);
    for (const size of [1, 1.01, 1e-7, 1e7, 1]) {
      for (let angle = 0; angle < 7; angle += 0.1) {
        const b1 = [2 + (1 + angle / 2) * Math.cos(angle), 2 + 3 * Math.sin(angle)].map((entry) => entry * size);
        const problem = circle.instantiate({ b1, b2: [4 * size, 4 * size] });
        start = solver.solve(problem, { start });
        expect(start.status).toBe("solved");
        expect(start.objective / solve({ ...problem, start: {} }).objective).toBeCloseTo(1, 10);
      }
    }
  });
});

describe("the interior-point method", () => {
  test("converges on Example 4.2 from distant starts, where the gradient is huge", () => {
    const random = seeded(3);
    for (let k = 0; k < 100; k++) {
      const start = { x: random.vector(5, 10), mu: random.vector(2, 10), lambda: random.vector(5, 10) };
      expect(solve(model("4.2").problem, { method: "interior-point", start }).objective).toBeCloseTo(2.5975752305, 8);
    }
  });

  test.each([
    ["4.2", 2.597575230502783],
    ["4.3", 2 * Math.SQRT2],
  ])("solves Example %s from the paper's start and from its own", (name, optimum) => {
    const { problem } = model(name);
    for (const start of [problem.start, {}]) {
      const { status, objective } = solve({ ...problem, start }, { method: "interior-point" });
      expect(["solved", "approximate"]).toContain(status);
      expect(objective).toBeCloseTo(optimum, 9);
    }
  });

  test.each([
    [[4, 0], (nu) => 2.3 * Math.sqrt(nu)],
    [[3, 1], (nu) => 2.4 * nu],
  ])("the central path of Example 4.3 with b1 = %j closes in at the known rate", (b1, rate) => {
    const problem = model("4.3").instantiate({ b1 });
    const stacked = ({ x, mu, lambda }) => [...x, ...mu, ...lambda];
    const solution = stacked(solve(problem));
    const nus = [1e-4, 1e-10, 1e-6];
    const path = centralPath(problem, nus);
    expect(path.map(({ nu }) => nu)).toEqual(nus);
    for (const point of path) {
      const error = Math.hypot(...stacked(point).map((entry, i) => entry - solution[i]));
      expect(Math.abs(Math.log(error / rate(point.nu)))).toBeLessThan(Math.log(1.5));
      expect(Math.hypot(...residualVector(problem, point).slice(0, 15))).toBeLessThan(1e-10);
    }
  });

  test("there is no central path without an interior", () => {
    expect(centralPath(readModel("minimize t\nsubject to (t, x, y) in K; t = -1").problem, [1, 0.1])).toEqual([]);
  });
});
