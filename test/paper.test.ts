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

  test("gives every printed digit of ‖M‖ and x in Table 2, until rounding shows in row 8", () => {
    const { iterates } = solve(example("4.2"), { method: "newton" });
    const printed = ({ residual, x }) => [residual, ...x.slice(0, 3)].map((v) => v.toExponential(6)).join(" ");
    expect(iterates.slice(0, 8).map(printed)).toEqual([
      "1.273197e+2 9.501293e-1 2.311385e-1 6.068426e-1",
      "3.765549e+1 3.019551e-1 -5.312774e-1 1.198684e-1",
      "3.158146e+1 2.331042e-1 -9.730924e-2 2.171462e-1",
      "3.259677e+0 1.196822e-1 -9.886805e-2 3.688092e-2",
      "1.675676e+0 1.973609e-1 -8.539481e-2 2.409751e-1",
      "3.516159e-1 2.357895e-1 -9.820433e-2 2.153560e-1",
      "4.875888e-2 2.325429e-1 -7.451132e-2 2.203468e-1",
      "1.511531e-4 2.324026e-1 -7.308263e-2 2.206131e-1",
    ]);
  });

  test("finds W singular at the start of Table 3", () => {
    const { status, iterates } = solve(example("4.3"), { method: "newton" });
    expect([status, iterates.length]).toEqual(["singular", 1]);
    expect(iterates[0].residual).toBeCloseTo(7.029663, 6);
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
    expect(certified.length).toBe(28);
    certified.forEach(
      ({ problem }, k) => void expect(share(problemOf(problem), k), `problem ${k}`).toBeGreaterThanOrEqual(0.99),
    );
  });
});
