import { describe, expect, test } from "vitest";
import { clarabel } from "../bench/peers.ts";
import { analyse, createSolver, solve } from "../src/index.ts";
import { dataSize } from "../src/solve/tolerances.ts";
import { expectProof } from "./expect-proof.ts";
import { KINDS, problemOf, randomProblem, seeded } from "./random-problems.ts";

const statusOf = (kind) => (kind === "feasible" || kind === "degenerate" ? "solved" : kind);
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

describe.each(KINDS)("seeded %s problems", (kind) => {
  test("125 get their planted answer, and Clarabel's wherever it gives one", () => {
    let agreed = 0;
    for (const seed of seeds(125)) {
      const data = randomProblem(seed, kind);
      const problem = problemOf(data);
      const [ours, theirs] = [solve(problem), clarabel(problem)().read()];
      expect(ours.status, `seed ${seed}`).toBe(statusOf(kind));
      expectProof(problem, ours);
      if (ours.status === "solved") {
        expect(ours.residual).toBeLessThan(1e-12 * dataSize(problem));
        expect(ours.objective).toBeCloseTo(data.optimum, 9);
        if (theirs.status === "solved") expect(ours.objective).toBeCloseTo(theirs.objective, 5);
      }
      // Where Clarabel gives up, the KKT point or the certificate checked above settles it.
      expect([ours.status, "failed"], `seed ${seed}`).toContain(theirs.status);
      agreed += +(theirs.status === ours.status);
    }
    expect(agreed).toBeGreaterThan(110);
  });

  test("keep it when x, f and each equation are scaled by 1e±7", () => {
    for (const seed of seeds(100)) {
      const random = seeded(seed + 7);
      const factor = () => 10 ** (7 * random.integer(-1, 1));
      const { A, b, c, Q, optimum, ...blocks } = randomProblem(seed, kind);
      const [size, cost, rows] = [factor(), factor(), b.map(factor)];
      const result = solve(
        problemOf({
          ...blocks,
          A: A.map((row, i) => row.map((a) => a * rows[i])),
          b: b.map((entry, i) => entry * rows[i] * size),
          c: c.map((entry) => entry * cost),
          Q: Q?.map((row) => row.map((q) => (q * cost) / size)),
        }),
      );
      expect(result.status, `seed ${seed}`).toBe(statusOf(kind));
      if (result.status === "solved") expect(result.objective / (size * cost)).toBeCloseTo(optimum, 8);
    }
  });

  test("get the same answer from the sparse back end and the dense", () => {
    for (const seed of seeds(40)) {
      const problem = problemOf(randomProblem(seed, kind, 12));
      const [dense, sparse] = ["dense", "sparse"].map((backEnd) => createSolver(problem, backEnd).solve(problem));
      expect(sparse.status, `seed ${seed}`).toBe(dense.status);
      expectProof(problem, sparse);
      if (dense.status !== "solved") continue;
      expect(sparse.objective).toBeCloseTo(dense.objective, 9);
      // Only a solution that Theorem 3.8 certifies is sure to be unique.
      const { rowRank, secondOrder } = analyse(problem, dense);
      if (!rowRank || !secondOrder) continue;
      for (const part of ["x", "mu", "lambda"]) {
        expect(Math.hypot(...dense[part].map((entry, i) => entry - sparse[part][i]))).toBeLessThan(1e-9);
      }
    }
  });

  test("get it from the interior-point method alone", () => {
    for (const seed of seeds(50)) {
      const data = randomProblem(seed, kind);
      const result = solve(problemOf(data), { method: "interior-point" });
      expect(result.status.replace("approximate", "solved"), `seed ${seed}`).toBe(statusOf(kind));
      expect(result.iterates.slice(1).every(({ step }) => step === "interior")).toBe(true);
      if (statusOf(kind) === "solved") expect(result.objective).toBeCloseTo(data.optimum, 6);
    }
  });
});
