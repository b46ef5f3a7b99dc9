import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { dot, seeded } from "../../test/random-problems.ts";
import { PivotedLdl } from "./pivoted-ldl.ts";
import { doubles, integers } from "./pool.ts";
import { isSemidefinite } from "./semidefinite.ts";
import { fromRows } from "./sparse-matrix.ts";

function symmetric(random, n, diagonal) {
  const K = Array.from({ length: n }, () => random.vector(n).map((a) => (random.integer(0, 2) ? a : 0)));
  return K.map((row, i) => row.map((_, j) => (i === j ? diagonal() : K[Math.min(i, j)][Math.max(i, j)])));
}
const eigenvalues = (K) => new EigenvalueDecomposition(new Matrix(K)).realEigenvalues;

test("the pivoted factorisation solves indefinite systems, with zeros on the diagonal too", () => {
  let solved = 0;
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const n = random.integer(1, 14);
    const K = symmetric(random, n, () => (seed % 2) * random.integer(0, 1) * random.between(-1, 1));
    if (Math.min(...eigenvalues(K).map(Math.abs)) < 1e-3) continue;
    const ldl = new PivotedLdl(n);
    ldl.matrix.set(K.flat());
    expect(ldl.factor(0.1)).toBe(true);
    const expected = random.vector(n);
    const v = Float64Array.from(K, (row) => dot(row, expected));
    ldl.solve(v);
    expect(Math.hypot(...expected.map((entry, i) => entry - v[i]))).toBeLessThan(1e-9);
    solved++;
  }
  expect(solved).toBeGreaterThan(200);
});

test("semidefiniteness turns exactly where the least eigenvalue does", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const n = seed < 3 ? 110 : random.integer(1, 8);
    const K = symmetric(random, n, () => random.between(-1, 1));
    const least = Math.min(...eigenvalues(K));
    const shifted = (by) =>
      fromRows(
        K.map((row, i) => row.with(i, row[i] - least + by)),
        n,
      );
    expect([isSemidefinite(shifted(1e-13)), isSemidefinite(shifted(-1e-7))]).toEqual([true, false]);
  }
});

test("pooled arrays start at zero and never overlap, across slabs", () => {
  const arrays = Array.from({ length: 600 }, (_, k) => (k % 2 ? doubles(k) : integers(k + 1)));
  expect(arrays.every((array) => array.every((entry) => entry === 0))).toBe(true);
  for (const [k, array] of arrays.entries()) array.fill(k);
  expect(arrays.every((array, k) => array.every((entry) => entry === k))).toBe(true);
});
