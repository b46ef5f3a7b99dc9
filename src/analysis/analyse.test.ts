import fc from "fast-check";
import { describe, expect, it } from "vitest";
import planted from "../../test/fixtures/planted.json";
import { fromRows } from "../linalg/sparse-matrix.ts";
import { solve } from "../solve/index.ts";
import { analyse, choicesOfW, verdict } from "./index.ts";

const standardForm = ({ cones, c, Q = null, A = [], b = [], free = 0, sense = "minimize" }) => ({
  cones,
  free,
  objective: { kind: "quadratic", constant: 0, c: Float64Array.from(c), Q: Q && fromRows(Q, c.length) },
  sense,
  A: fromRows(A, c.length),
  b: Float64Array.from(b),
  start: {},
  variables: [],
});

const diagonal = (entries) => entries.map((entry, i) => entries.map((_, j) => (i === j ? entry : 0)));
const times = (factor, vector) => vector.map((entry) => factor * entry);

describe.each(planted.map((entry, index) => ({ ...entry, index })))("planted problem $index ($kind)", (entry) => {
  const problem = standardForm(entry.problem);

  it("has its cases and both verdicts, whatever the units of x and λ", () => {
    const { c, Q, b } = entry.problem;
    const { x, mu, lambda } = entry.solution;
    for (const [primal, dual] of [1e-7, 1, 1e7].flatMap((unit) => [
      [unit, unit],
      [unit, 1],
      [1, unit],
    ])) {
      const scaled = { c: times(dual, c), Q: Q?.map((row) => times(dual / primal, row)), b: times(primal, b) };
      const point = { x: times(primal, x), mu: times(dual, mu), lambda: times(dual, lambda) };
      expect(analyse(standardForm({ ...entry.problem, ...scaled }), point)).toMatchObject(entry.analysis);
    }
  });

  it("is called singular exactly when the singular values of W say so", () => {
    const { singular } = analyse(problem, entry.solution);
    const { choices } = choicesOfW(problem, entry.solution);
    expect(singular ?? false).toBe(choices.some((choice) => choice.singular));
  });

  if (entry.analysis.rowRank && entry.analysis.secondOrder) {
    it("draws Newton's method in quadratically", () => {
      for (const distance of [1e-4, 1e-5, 1e-6]) {
        const near = (part, phase) => part.map((value, i) => value + distance * Math.sin(phase + i * i));
        const { x, mu, lambda } = entry.solution;
        const start = { x: near(x, 1), mu: near(mu, 2), lambda: near(lambda, 3) };
        const result = solve(problem, { method: "newton", start });
        const errors = result.iterates.map((iterate) =>
          Math.hypot(...["x", "mu", "lambda"].flatMap((k) => iterate[k].map((v, i) => v - entry.solution[k][i]))),
        );
        expect(result.status).toBe("solved");
        const sigma = Math.min(...choicesOfW(problem, entry.solution).choices.map(({ smallest }) => smallest));
        for (let k = 1; k < errors.length; k++) expect(errors[k]).toBeLessThan((errors[k - 1] ** 2 + 1e-13) / sigma);
        expect(analyse(problem, result)).toMatchObject(entry.analysis);
      }
    });
  }
});

describe("the nearest point in the cone", () => {
  const targets = { I: [2, 1, 0], 0: [-2, 0, 1], B: [0, 1, 2], B0: [5, 3, 4], "0B": [-5, 3, -4], "00": [0, 0, 0] };

  it.each(Object.entries(targets))("is in case %s after a solve at any scale", (which, p) => {
    for (const scale of [1e-7, 1, 1e7]) {
      const problem = standardForm({ cones: [3], c: times(-scale, p), Q: diagonal([1, 1, 1]) });
      const { blocks, margins, strictlyComplementary } = analyse(problem, solve(problem));
      expect(blocks).toEqual([which]);
      const margin = Math.abs(Math.abs(p[0]) - Math.hypot(p[1], p[2]));
      expect(margins[0] / scale).toBeCloseTo(margin, 4);
      expect(strictlyComplementary).toBe(margin > 0);
    }
  });

  it("counts α, β and γ at both ends of the B-subdifferential", () => {
    const sizes = (p) => {
      const problem = standardForm({ cones: [3], c: times(-1, p), Q: diagonal([1, 1, 1]) });
      const { smallest, largest } = analyse(problem, solve(problem)).partition;
      return [smallest, largest].map(({ alpha, beta, gamma }) => `${alpha}${beta}${gamma}`).join(" ");
    };
    expect(["I", "0", "B", "B0", "0B", "00"].map((which) => sizes(targets[which]))).toEqual([
      "003 003",
      "300 300",
      "111 111",
      "102 003",
      "300 201",
      "300 003",
    ]);
  });
});

describe("the curvature term", () => {
  const saddle = (weight, eps, sense?) =>
    standardForm({ cones: [3], c: [0, -2, 0], Q: diagonal([weight, 1, -eps]), sense });
  const kktPoint = (weight) => {
    const t = 2 / (1 + weight);
    return { x: [t, t, 0], mu: [], lambda: [weight * t, -weight * t, 0] };
  };
  const words = (problem, start) => {
    const result = solve(problem, { method: "newton", start });
    return verdict(problem, result, analyse(problem, result));
  };

  it("is λ₀/x₀, which is the weight of x₁", () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    const property = fc.property(number(1.5, 9), number(0.1, 12), (weight, eps) => {
      fc.pre(Math.abs(weight - eps) > 1e-6);
      const { conditions, nature, singular } = analyse(saddle(weight, eps), kktPoint(weight));
      expect(conditions.second.smallestEigenvalue).toBeCloseTo(Math.min(weight - eps, (weight + 1) / 2), 10);
      expect(nature).toBe(eps < weight ? "strict-local-minimiser" : "not-a-minimiser");
      expect(singular).toBe(false);
    });
    fc.assert(property, { seed: 38 });
  });

  it("decides the verdict on Example 3.6", () => {
    expect(words(saddle(1, 0.5), { x: [2, 2, 2], lambda: [2, 2, 2] })).toMatchObject({
      tone: "good",
      headline: "Solved in 2 steps.",
      detail: expect.stringMatching(/strict local minimiser, and strict complementarity holds/),
    });
    expect(words(saddle(1, 1), kktPoint(1)).detail).toMatch(/not certified as a minimiser.*W is singular/);
    expect(words(saddle(1, 1.5), kktPoint(1))).toMatchObject({
      tone: "bad",
      detail: expect.stringMatching(/not a minimiser/),
    });
    expect(words(saddle(1, 1.5, "maximize"), kktPoint(1)).detail).toMatch(/not a maximiser.*rises/);
  });
});

describe("what is not claimed", () => {
  it("a point that is no KKT point is not a minimiser, even of a convex problem", () => {
    const problem = standardForm({ cones: [2], c: [1, 0] });
    const point = { x: [3, 1], mu: [], lambda: [0, 0] };
    expect(analyse(problem, point)).toMatchObject({ nature: "uncertified", unchecked: "not-a-kkt-point" });
  });

  it("the inflection of x³ is not a minimiser, though Newton's method stops where the curvature is positive", () => {
    const objective = {
      kind: "nonlinear",
      convex: false,
      text: "x1^3",
      value: ([x]) => x ** 3,
      gradient: ([x], out) => out.set([3 * x ** 2]),
      hessian: ([x], out) => out.set([6 * x]),
    };
    const problem = { ...standardForm({ cones: [], free: 1, c: [0] }), objective };
    const result = solve(problem, { method: "newton", start: { x: [1] } });
    expect(result.status).toBe("solved");
    expect(analyse(problem, result).nature).toBe("uncertified");
  });

  it("negative curvature outside the cone does not refute a minimiser at its apex", () => {
    const problem = standardForm({ cones: [3], c: [0, 0, 0], Q: diagonal([2, -1, -1]) });
    const apex = { x: [0, 0, 0], mu: [], lambda: [0, 0, 0] };
    expect(analyse(problem, apex)).toMatchObject({ blocks: ["00"], secondOrder: false, nature: "uncertified" });
  });

  it("a large problem is certified on request, and one too large is not attempted", () => {
    const bounds = (n) => standardForm({ cones: Array(n).fill(1), c: Array(n).fill(1) });
    const origin = { x: Array(300).fill(0), mu: [], lambda: Array(300).fill(1) };
    expect(analyse(bounds(300), origin)).toMatchObject({ rowRank: null, secondOrder: null, unchecked: "on-request" });
    expect(analyse(bounds(300), origin, { certify: true })).toMatchObject({ rowRank: true, secondOrder: true });

    const padded = (head) => [...head, ...Array(9998).fill(0)];
    const point = { x: padded([1, 1]), mu: [], lambda: padded([1, -1]) };
    const huge = standardForm({ cones: [10_000], c: point.lambda });
    expect(analyse(huge, point, { certify: true })).toMatchObject({ blocks: ["B"], unchecked: "too-large" });
  });

  it("every failure has words of its own", () => {
    const problem = standardForm({ cones: [2], c: [1, 0] });
    const failures = [
      "infeasible",
      "unbounded",
      "singular",
      "cycling",
      "diverged",
      "stalled",
      "not-finite",
      "iteration-limit",
    ];
    const verdicts = failures.map((status) => verdict(problem, { ...solve(problem), status }, null));
    expect(new Set(verdicts.map(({ detail }) => detail)).size).toBe(failures.length);
    for (const { tone, headline, detail } of verdicts) {
      expect(tone).toBe("bad");
      expect(headline + detail).not.toMatch(/Solved|minimiser|undefined\b(?! at)/);
    }
  });
});
