import fc from "fast-check";
import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from "ml-matrix";
import { expect, it } from "vitest";
import { rowSpace } from "./row-space.ts";
import { conditioning, symmetricSpectrum } from "./spectrum.ts";

const entries = (length) => fc.array(fc.integer({ min: -4, max: 4 }), { minLength: length, maxLength: length });
const matrix = (rows, columns) => fc.array(entries(columns), { minLength: rows, maxLength: rows });
const size = fc.integer({ min: 1, max: 9 });
const square = size.chain((n) => matrix(n, n));

it("finds the extreme singular values at any scale", () => {
  const property = fc.property(square, fc.constantFrom(1e-200, 1, 1e200), (rows, scale) => {
    const { diagonal, rank } = new SingularValueDecomposition(rows);
    const { smallest, largest, singular } = conditioning(rows.map((row) => row.map((entry) => entry * scale)));
    expect(smallest / scale).toBeCloseTo(diagonal.at(-1), 12);
    expect(largest / scale).toBeCloseTo(diagonal[0], 12);
    expect(singular).toBe(rank < rows.length);
  });
  fc.assert(property, { seed: 1, numRuns: 300, examples: [[[[0]], 1]] });
});

it("calls a matrix that is not finite singular", () => {
  for (const entry of [Number.NaN, Number.POSITIVE_INFINITY]) expect(conditioning([[entry]]).singular).toBe(true);
});

it("finds every eigenvalue of a symmetric matrix", () => {
  const property = fc.property(square, (rows) => {
    const symmetric = rows.map((row, i) => row.map((entry, j) => entry + rows[j][i]));
    const { eigenvalue } = symmetricSpectrum(symmetric);
    const expected = new EigenvalueDecomposition(symmetric, { assumeSymmetric: true }).realEigenvalues;
    for (const [index, value] of expected.entries()) expect(eigenvalue(index)).toBeCloseTo(value, 11);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

it("finds the rank and an orthonormal null space of a product of thin factors", () => {
  const factors = fc.tuple(size, size, size).chain(([m, k, n]) => fc.tuple(matrix(m, k), matrix(k, n)));
  const property = fc.property(factors, ([left, right]) => {
    const A = new Matrix(left).mmul(new Matrix(right));
    const rows = A.to2DArray().map((row) => Float64Array.from(row));
    const { rank, nullSpace } = rowSpace(rows, A.columns, 1e-10);
    expect(rank).toBe(
      new SingularValueDecomposition(A, { autoTranspose: true }).diagonal.filter((s) => s > 1e-10).length,
    );
    if (rank === A.columns) return;
    const Z = new Matrix(nullSpace()).transpose();
    expect(A.mmul(Z).norm()).toBeLessThan(1e-11);
    expect(
      Z.transpose()
        .mmul(Z)
        .sub(Matrix.eye(A.columns - rank))
        .norm(),
    ).toBeLessThan(1e-13);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
