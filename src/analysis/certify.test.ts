import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readProblem } from "../formats/index.ts";
import { solve } from "../solve/index.ts";
import { analyse } from "./index.ts";

const folder = process.env.SOCP_DATA;

it.skipIf(!folder)("nb_L1 of Table 4 is strictly complementary and satisfies (a), but not (c)", () => {
  const problem = readProblem(readFileSync(`${folder}/large/nb_L1.mat.gz`));
  const { blocks, conditions } = analyse(problem, solve(problem), { certify: true });
  const counts = {};
  for (const [i, which] of blocks.entries()) {
    const key = `${problem.cones[i] === 1 ? "half-line" : "cone"} ${which}`;
    counts[key] = (counts[key] ?? 0) + 1;
  }
  expect(counts).toEqual({ "half-line I": 8, "half-line 0": 789, "cone I": 59, "cone B": 734 });
  expect(conditions).toEqual({ rows: { rank: 915, of: 915 }, second: { condition: "c", rank: 913, of: 919 } });
});
