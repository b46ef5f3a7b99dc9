import { expect, test } from "vitest";
import { dot, problemOf, seeded } from "../../../test/random-problems.ts";
import { newtonMatrix, residualVector } from "../../problem/residual.ts";
import { UNMODIFIED } from "../newton.ts";
import { Workspace } from "../workspace.ts";

test.each(["dense", "sparse"])("the %s back end solves W·step = M, for small and large cones", (backEnd) => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed);
    const n = 24;
    const root = Array.from({ length: n + 5 }, () => random.vector(n));
    const Q = root[0].map((_, i) => root[0].map((_, j) => root.reduce((sum, row) => sum + row[i] * row[j], 0)));
    const A = [random.vector(n), random.vector(n)];
    const problem = problemOf({ cones: [1, 2, 3, 5, 9, 1], free: 3, c: random.vector(n), Q, A, b: random.vector(2) });
    const point = { x: random.vector(n), mu: random.vector(2), lambda: random.vector(n) };
    for (const axis of [3, 6, 11]) point.x[axis] *= 4;
    const work = new Workspace(problem, backEnd);
    work.evaluate(work.z.set(point));
    expect(work.findStep(UNMODIFIED, 1e-13)).toBe(true);
    const M = residualVector(problem, point);
    const defect = newtonMatrix(problem, point).map((row, i) => dot(row, work.step.all) - M[i]);
    expect(Math.hypot(...defect)).toBeLessThan(1e-9 * Math.hypot(...M));
  }
});
