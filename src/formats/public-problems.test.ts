import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { solve } from "../solve/index.ts";
import { importText } from "./import-text.ts";
import { IntegerVariablesError } from "./integer-error.ts";
import { readProblem } from "./read-problem.ts";

const DATA = process.env.SOCP_DATA;
const bytesOf = (folder, name) => readFileSync(join(DATA, folder, name));

/** Whether it has integers, and its optimum with the decimals known, or its status. */
const SMALL = {
  "cbu_example4.cbf": [false, 984 / 193, 9],
  "moi_example_C.cbf": [false, "unbounded"],
  "sambal.cbf": [false, 3.96822, 5],
  "pajarito_soc_optimal.cbf": [true, -9, 7],
  "pajarito_socrot_optimal.cbf": [true, -9, 7],
  "pajarito_soc_infeasible.cbf": [true, "infeasible"],
};

const REFUSED = {
  "cbu_example1.cbf": /^line 8,.*semidefinite/,
  "moi_bad_cone_string_A.cbf": /^line 9,.*bad_cone_string/,
  "moi_corrupt_line_A.cbf": /^line 1,.*corrupted line/,
  "moi_corrupt_line_C.cbf": /^line 8,.*corrupted line/,
  "moi_corrupt_line_D.cbf": /^line 13,.*corrupted line/,
  "moi_corrupt_line_E.cbf": /^line 5,.*corrupted line/,
  "moi_example_D.cbf": /^line 5,.*power/,
  "pajarito_exp_optimal.cbf": /^line 22,.*exponential/,
};

/** Equations, variables, free variables and the largest cone of the standard form. */
const LARGE = {
  "chainsing_1000_3.cbf.gz": [5992, 7991, 1999, 1998],
  "nb.mat.gz": [123, 2383, 0, 3],
  "nb_L1.cbf.gz": [915, 3176, 0, 3],
  "nb_L1.mat.gz": [915, 3176, 0, 3],
  "nb_L1free.mat": [915, 3174, 2, 3],
  "nb_L2_bessel.mat.gz": [123, 2641, 0, 123],
  "nql30.cbf.gz": [3680, 4501, 1801, 3],
  "nql30.mat.gz": [3680, 6302, 0, 3],
  "sched_50_50_scaled.mat.gz": [2526, 4977, 0, 2475],
};

describe.skipIf(!DATA)("the public problems in SOCP_DATA", () => {
  it("are all listed here", () => {
    for (const [folder, table] of Object.entries({ small: SMALL, refused: REFUSED, large: LARGE })) {
      expect(readdirSync(join(DATA, folder)).sort()).toEqual(Object.keys(table).sort());
    }
  });

  it.each(Object.entries(SMALL))("%s gives its result, also once imported", (name, [integers, answer, decimals]) => {
    const [bytes, options] = [bytesOf("small", name), { relaxIntegers: integers }];
    if (integers) expect(() => readProblem(bytes)).toThrow(IntegerVariablesError);
    for (const problem of [readProblem(bytes, name, options), readProblem(importText(bytes, name, options))]) {
      const expected = decimals
        ? { status: "solved", objective: expect.closeTo(answer, decimals) }
        : { status: answer };
      expect(solve(problem)).toMatchObject(expected);
    }
  });

  it.each(Object.entries(REFUSED))("%s is refused with its line and cause", (name, message) => {
    expect(() => readProblem(bytesOf("refused", name), name)).toThrow(message);
  });

  it.each(Object.entries(LARGE))("%s has its sizes", (name, sizes) => {
    const { A, free, cones } = readProblem(bytesOf("large", name), name);
    expect([A.rows, A.columns, free, Math.max(...cones)]).toEqual(sizes);
  });
});
