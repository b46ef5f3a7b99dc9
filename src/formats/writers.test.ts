import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import planted from "../../test/fixtures/planted.json";
import { fromRows } from "../linalg/sparse-matrix.ts";
import { solve } from "../solve/index.ts";
import { fromStandardForm } from "./read-json.ts";
import { readProblem } from "./read-problem.ts";
import { squareRoot } from "./square-root.ts";
import { writeCbf } from "./write-cbf.ts";
import { writeJson } from "./write-json.ts";

const example = (name) => readProblem(readFileSync(`examples/${name}.socp`));
const MAXIMUM = "maximize 7 + x - (x - y)^2 - 2 y^2\nsubject to\n  norm(x, y) <= 10";

describe("writeJson", () => {
  it("reads back to the same problem", () => {
    const wide = { cones: [200], A: { row: [99], column: [150], value: [0.1] }, b: Array(100).fill(-0) };
    for (const form of [...planted.map(({ problem }) => problem), wide]) {
      const problem = fromStandardForm({ ...form, constant: 1 / 3, sense: "maximize" });
      expect(readProblem(writeJson(problem))).toEqual(problem);
    }
  });

  it.each(["3.6", "4.2", "4.3"])("keeps the run of Example %s", (name) => {
    const [before, after] = [example(name), readProblem(writeJson(example(name)))].map((problem) => solve(problem));
    expect(after.iterates[0].x).toEqual(before.iterates[0].x);
    expect(after.objective).toBeCloseTo(before.objective, 10);
  });

  it("keeps a nonlinear maximisation", () => {
    const problem = readProblem("maximize 3 + x - exp(x)");
    expect(solve(readProblem(writeJson(problem))).objective).toBeCloseTo(2, 10);
  });
});

describe("writeCbf", () => {
  it("reads back to the same linear problem", () => {
    for (const { problem: form } of planted.filter(({ kind }) => kind === "linear")) {
      const problem = fromStandardForm({ ...form, constant: 1 / 3, sense: "maximize" });
      expect(readProblem(writeCbf(problem))).toEqual(problem);
    }
  });

  it("keeps the optimum of a quadratic objective", () => {
    expect(solve(readProblem(writeCbf(readProblem(MAXIMUM)))).objective).toBeCloseTo(7.375, 7);
  });

  it("says what CBF cannot hold", () => {
    expect(() => writeCbf(example("3.6"))).toThrow(/not convex.*JSON/);
    expect(() => writeCbf(example("4.2"))).toThrow(/linear and convex quadratic.*JSON/);
  });

  it("factorises any semidefinite matrix, however scaled, and no other", () => {
    const vector = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 5, maxLength: 5 });
    const gram = (rows) =>
      [0, 1, 2, 3, 4].map((i, _, all) => all.map((j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)));
    fc.assert(
      fc.property(fc.array(vector, { maxLength: 6 }), vector, (rows, powers) => {
        const Q = gram(rows.map((row) => row.map((entry, j) => entry * 100 ** powers[j])));
        const { rank, R } = squareRoot(fromRows(Q, 5));
        const root = Array.from({ length: rank }, () => Array(5).fill(0));
        for (const [k, value] of R.value.entries()) root[R.row[k]][R.column[k]] = value;
        expect(rank).toBeLessThanOrEqual(rows.length);
        for (const [i, row] of gram(root).entries()) {
          for (const j of row.keys())
            expect(Math.abs(row[j] - Q[i][j])).toBeLessThanOrEqual(1e-12 * Math.sqrt(Q[i][i] * Q[j][j]));
        }
      }),
      { seed: 3 },
    );
    for (const Q of [
      [
        [1, 2],
        [2, 1],
      ],
      [
        [0, 1],
        [1, 0],
      ],
      [
        [1, 0],
        [0, -1e-30],
      ],
    ])
      expect(squareRoot(fromRows(Q, 2))).toBeNull();
  });
});
