import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readModel } from "../model/index.ts";
import { solve } from "../solve/index.ts";
import { choicesOfW, compareMethods } from "./index.ts";

function solved(name, values = {}) {
  const problem = readModel(readFileSync(`examples/${name}.socp`, "utf8")).instantiate(values);
  return [problem, solve(problem, { method: "safeguarded" })] as const;
}

const late = (central) => central.filter(({ nu }) => nu < 2e-5 && nu > 5e-11);

it("both W of Example 4.3 are nonsingular", () => {
  const { degenerate, choices, complete } = choicesOfW(...solved("4.3"));
  expect({ degenerate, complete }).toEqual({ degenerate: [1], complete: true });
  expect(choices.map(({ smallest }) => smallest.toFixed(4)).sort()).toEqual(["0.0779", "0.1470"]);
});

it("without strict complementarity Newton reaches 1e-14, while the central path's error and σ_min fall like √ν", () => {
  const { newton, newtonConverges, central } = compareMethods(...solved("4.3"));
  expect(newtonConverges).toBe(true);
  expect(newton[0].error).toBeGreaterThan(0.1);
  expect(newton.at(-1).error).toBeLessThan(1e-14);
  expect(newton.at(-1).sigma).toBeGreaterThan(0.07);
  expect(late(central)).toHaveLength(6);
  for (const { nu, error, sigma } of late(central)) {
    expect(error / Math.sqrt(nu)).toBeCloseTo(2.3, 1);
    expect(sigma / Math.sqrt(nu)).toBeCloseTo(0.61, 1);
  }
});

it.each([[[3, 1]], [[5, -1]]])("with b1 = %j the central path's error falls like ν and σ_min levels off", (b1) => {
  const { newton, central } = compareMethods(...solved("4.3", { b1 }));
  expect(newton.at(-1).error).toBeLessThan(1e-14);
  const points = late(central);
  expect(points).toHaveLength(6);
  for (const { nu, error, sigma } of points) {
    expect(error / nu / (points[0].error / points[0].nu)).toBeCloseTo(1, 1);
    expect(sigma / points[0].sigma).toBeCloseTo(1, 1);
  }
});

it("a nonconvex objective has Newton's run but no central path", () => {
  expect(compareMethods(...solved("3.6"))).toMatchObject({ newtonConverges: true, central: null });
});
