import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readProblem } from "../formats/read-problem.ts";
import { newtonMatrix } from "../problem/residual.ts";
import { sparsityOfW } from "./sparsity.ts";

const examples = readdirSync("examples").filter((name) => name.endsWith(".socp"));

test.each(examples)("the cells count the entries of the dense W of %s", (name) => {
  const problem = readProblem(readFileSync(`examples/${name}`, "utf8"));
  const { rows: m, columns: n } = problem.A;
  const scattered = (length, seed) => Array.from({ length }, (_, i) => Math.sin(seed + 2.3 * i * i + i));
  for (const [seed, side] of [1000, 7, 4, 1].entries()) {
    const point = { x: scattered(n, seed + 1), mu: scattered(m, seed), lambda: scattered(n, 5 * seed + 3) };
    const { cells, perCell, order } = sparsityOfW(problem, point, side);
    const width = Math.ceil(order / perCell);
    const expected = new Float64Array(width * width);
    newtonMatrix(problem, point).forEach((row, i) => {
      row.forEach((entry, j) => {
        if (entry !== 0) expected[Math.floor(i / perCell) * width + Math.floor(j / perCell)]++;
      });
    });
    expect(width).toBeLessThanOrEqual(side);
    expect(cells).toEqual(expected);
  }
});
