import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readProblem, residualVector, solve } from "../src/index.ts";
import { dataSize } from "../src/solve/tolerances.ts";

const folder = process.env.SOCP_DATA;
const read = (file) => readProblem(readFileSync(join(folder, file)), file, { relaxIntegers: true });

describe.skipIf(!folder)("the public problems in SOCP_DATA", () => {
  // Each optimum is as published, and is met to the digits that are certain.
  test.each([
    ["large/nb_L1.cbf.gz", -13.012270675, 1e-9],
    ["large/nb_L1free.mat", -13.012270675, 1e-9],
    ["large/nb.mat.gz", -0.050703094648, 1e-11],
    ["large/nb_L2_bessel.mat.gz", -0.102569511212, 1e-11],
    ["large/nql30.mat.gz", -0.946028, 3e-6],
    ["large/nql30.cbf.gz", -0.946028, 3e-6],
    ["large/sched_50_50_scaled.mat.gz", 7.8520384, 1e-7],
    ["large/chainsing_1000_3.cbf.gz", 30.180157, 1e-6],
    ["small/cbu_example4.cbf", 984 / 193, 1e-11],
    ["small/sambal.cbf", 3.96822, 1e-5],
  ])("%s has the optimum %d", (file, optimum, accuracy) => {
    const problem = read(file);
    const result = solve(problem);
    const { status, objective } = result;
    expect(status).toBe("solved");
    expect(Math.hypot(...residualVector(problem, result))).toBeLessThan(1e-12 * dataSize(problem));
    expect(Math.abs(objective - optimum)).toBeLessThan(accuracy);
  });

  test("nb_L1 reaches the last row of Table 4, and its iterates hold no vectors", () => {
    const problem = read("large/nb_L1.mat.gz");
    const result = solve(problem);
    expect(Math.hypot(...residualVector(problem, result))).toBeLessThanOrEqual(4.8e-12);
    expect(result.objective).toBeCloseTo(-13.012270675, 9);
    expect(result.iterates.some(({ x }) => x)).toBe(false);
  });
});
