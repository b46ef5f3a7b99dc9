import { expect } from "vitest";
import { blockOffsets, gradientAt, type Problem, type Result, residualVector, spectral, toRows } from "../src/index.ts";
import { dot } from "./random-problems.ts";

/** Checks, with plain arithmetic, the residual that a result reports and the certificate that its status needs. */
export function expectProof(problem: Problem, result: Result): void {
  const A = toRows(problem.A);
  const offsets = blockOffsets(problem);
  const length = (v: number[]) => Math.hypot(...v);
  const expectInCones = (v: number[]) => {
    for (let k = 0; k < problem.cones.length; k++) {
      expect(spectral(v.slice(offsets[k], offsets[k + 1])).lower).toBeGreaterThanOrEqual(-1e-8 * length(v));
    }
  };
  const expectImage = (v: number[], image: (i: number) => number) =>
    A.forEach((row, i) => {
      expect(Math.abs(dot(row, v) - image(i))).toBeLessThanOrEqual(1e-8 * length(row) * length(v));
    });

  const residual = length(residualVector(problem, result));
  const rounding = 1e-13 * length([...result.x, ...result.mu, ...result.lambda, ...problem.b]);
  expect(Math.abs(result.residual - residual)).toBeLessThanOrEqual(1e-6 * residual + rounding);
  expect(result.iterates.at(-1)?.x ?? result.x).toEqual(result.x);

  const { status, certificate } = result;
  expect(certificate?.kind).toBe(status === "infeasible" || status === "unbounded" ? status : undefined);
  if (certificate?.kind === "infeasible") {
    const lambda = result.x.map((_, j) => -A.reduce((sum, row, i) => sum + row[j] * certificate.mu[i], 0));
    expect(dot(certificate.mu, problem.b)).toBeCloseTo(1, 9);
    expectInCones(lambda);
    expect(length(lambda.slice(offsets.at(-1)))).toBeLessThanOrEqual(1e-8 * Math.max(1, length(lambda)));
  }
  if (certificate?.kind === "unbounded") {
    const { x, direction } = certificate;
    expectInCones(x);
    expectInCones(direction);
    expectImage(x, (i) => problem.b[i]);
    expectImage(direction, () => 0);
    const far = x.map((entry, j) => entry + 1e3 * (1 + length(x)) * direction[j]);
    expect(dot(gradientAt(problem, far), direction)).toBeLessThan(0);
  }
}
