import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readProblem } from "../formats/read-problem.ts";
import { defaultStart } from "../problem/start.ts";
import { solve } from "../solve/solver.ts";
import { basinRows, FATES, joinBasins } from "./basins.ts";

const example = (name) => readProblem(readFileSync(`examples/${name}.socp`, "utf8"));

/** The starts whose entries i and j of x lie within ±reach. */
function square(problem, i, j, reach) {
  const start = defaultStart(problem);
  const zeros = (part) => part.map(() => 0);
  const side = (k) => ({ x: zeros(start.x).with(k, 2 * reach), mu: zeros(start.mu), lambda: zeros(start.lambda) });
  return { corner: { ...start, x: start.x.with(i, -reach).with(j, -reach) }, across: side(i), up: side(j) };
}

function survey(problem, method, sheet, size, cut = size / 2) {
  const rows = [0, cut, size];
  const bands = [0, 1].map((k) => basinRows(problem, { method }, sheet, size, rows.slice(k, k + 2)));
  return joinBasins(bands, sheet, 3);
}

const share = ({ outcomes }, outcome) => outcomes.filter((each) => each === outcome).length / outcomes.length;

test.each([
  ["4.2", 0, 2, "singular"],
  ["cycle", 0, 1, "cycling"],
])("each cell of %s is a fresh solve from its centre", (name, i, j, failure) => {
  const problem = example(name);
  const basins = survey(problem, "newton", square(problem, i, j, 4), 16, 5);
  const { x } = defaultStart(problem);
  basins.outcomes.forEach((outcome, cell) => {
    const start = { x: x.with(i, (cell % 16) / 2 - 3.75).with(j, Math.floor(cell / 16) / 2 - 3.75) };
    const { status, iterates } = solve(problem, { method: "newton", start });
    expect([FATES[outcome] ?? "solved", basins.steps[cell]]).toEqual([status, iterates.length - 1]);
  });
  expect(share(basins, FATES.indexOf(failure))).toBeGreaterThan(0.1);
});

test("safeguarded, every start of Example 4.2 leads to its one minimiser", () => {
  const problem = example("4.2");
  const basins = survey(problem, "safeguarded", square(problem, 0, 2, 4), 16);
  expect(share(basins, FATES.length)).toBe(1);
  expect(basins.attractors[0].objective).toBeCloseTo(2.597575230502783, 10);
});

test("a double well has two minimisers and a maximiser between, in one order however the rows are cut", () => {
  const problem = readProblem("minimize (x^2 - 1)^2 + y^2");
  const sheet = square(problem, 1, 0, 2);
  const basins = survey(problem, "newton", sheet, 20);
  expect(basins.attractors.map(({ x }) => Math.round(x[0]) + 0)).toEqual([-1, 1, 0]);
  expect(share(basins, FATES.length)).toBe(share(basins, FATES.length + 1));
  expect(survey(problem, "newton", sheet, 20, 3).outcomes).toEqual(basins.outcomes);
});

test("the points of a continuum get no names", () => {
  const problem = readProblem("minimize (x - 0.713 y)^2");
  const basins = survey(problem, "safeguarded", square(problem, 0, 1, 2), 64);
  expect(basins.attractors).toEqual([]);
  expect(share(basins, FATES.indexOf("elsewhere"))).toBe(1);
});
