import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createSolver, readModel, solve } from "../src/index.ts";
import runs from "./fixtures/paper-runs.json";
import planted from "./fixtures/planted.json";
import { problemOf, seeded } from "./random-problems.ts";

const example = (name) => readModel(readFileSync(`examples/${name}.socp`, "utf8")).problem;
const stacked = ({ x, mu, lambda }) => [...x, ...mu, ...lambda];

describe("the unmodified method", () => {
  test.each(runs)("reproduces Example $example", ({ example: name, status, iterates }) => {
    const result = solve(example(name), { method: "newton" });
    expect(result.status).toBe(status);
    expect(result.iterates).toHaveLength(iterates.length);
    iterates.forEach((expected, k) => {
      expect(Math.abs(result.iterates[k].residual - expected.residual)).toBeLessThan(1e-9 * expected.residual + 1e-13);
      stacked(result.iterates[k]).forEach((value, i) => void expect(value).toBeCloseTo(stacked(expected)[i], 10));
    });
  });

  test("reaches the solution of Table 1 exactly", () => {
    expect(solve(example("4.1"), { method: "newton" })).toMatchObject({ residual: 0, x: [1, 1, 0] });
  });
});

describe("safeguarded, from 200 starts in [−10, 10]", () => {
  const share = (problem, seed) => {
    const random = seeded(seed);
    const solver = createSolver(problem);
    const { rows: m, columns: n } = problem.A;
    let solved = 0;
    for (let k = 0; k < 200; k++) {
      const start = { x: random.vector(n, 10), mu: random.vector(m, 10), lambda: random.vector(n, 10) };
      solved += +(solver.run(problem, { method: "safeguarded", start }).status === "solved");
    }
    return solved / 200;
  };

  test.each(["4.2", "4.3"])("solves 99 in 100 on Example %s", (name) => {
    expect(share(example(name), 1)).toBeGreaterThanOrEqual(0.99);
  });

  test("solves 99 in 100 on each certified convex planted problem", () => {
    const certified = planted.filter(
      ({ kind, analysis }) => kind !== "nonconvex" && analysis.rowRank && analysis.secondOrder,
    );
    expect(certified.length).toBeGreaterThan(10);
    certified.forEach(
      ({ problem }, k) => void expect(share(problemOf(problem), k), `problem ${k}`).toBeGreaterThanOrEqual(0.99),
    );
  });
});
