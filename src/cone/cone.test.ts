import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromFrame, toFrame } from "./frame.ts";
import {
  arrowMatrix,
  derivative,
  eigenpairs,
  elementMatrix,
  jacobian,
  onBoundary,
  project,
  region,
  spectral,
  subdifferential,
} from "./index.ts";
import { naturalResidual } from "./natural-residual.ts";
import { BlockPair, ProductCone } from "./product.ts";

// Small integers land on the kinks; the fractions land between them.
const entry = fc.oneof(
  fc.integer({ min: -5, max: 5 }),
  fc.integer({ min: -5000, max: 5000 }).map((k) => k / 997),
);
const vectors = fc.integer({ min: 1, max: 7 }).chain((n) => {
  const vector = fc.array(entry, { minLength: n, maxLength: n });
  return fc.tuple(vector, vector);
});
const forAll = (check) =>
  fc.assert(
    fc.property(vectors, ([z, y]) => void check(z, y)),
    { seed: 1, numRuns: 400 },
  );
const dot = (u, v) => u.reduce((sum, a, i) => sum + a * v[i], 0);
const times = (matrix, v) => matrix.map((row) => dot(row, v));
const scaled = (factor, v) => v.map((a) => factor * a);
const minus = (u, v) => u.map((a, i) => a - v[i]);
const distance = (u, v) => Math.hypot(...minus(u, v));

describe("the projection", () => {
  test("z is the sum of its spectral parts", () =>
    forAll((z) => {
      const { lower, upper, u1, u2 } = spectral(z);
      expect(distance(z, minus(scaled(lower, u1), scaled(-upper, u2)))).toBeLessThan(1e-13);
    }));

  test("Moreau: z = P(z) − P(−z), both in K and orthogonal", () =>
    forAll((z) => {
      const [p, q] = [project(z), project(scaled(-1, z))];
      expect(distance(z, minus(p, q))).toBeLessThan(1e-13);
      expect(Math.abs(dot(p, q))).toBeLessThan(1e-12);
      expect(Math.min(spectral(p).lower, spectral(q).lower)).toBeGreaterThan(-1e-13);
    }));

  test("is idempotent and non-expansive", () =>
    forAll((z, y) => {
      expect(distance(project(project(z)), project(z))).toBeLessThan(1e-13);
      expect(distance(project(z), project(y))).toBeLessThanOrEqual(distance(z, y) + 1e-13);
    }));

  test.each([1e-300, 1e-200, 1e200, 1e300])("commutes with scaling by %d", (factor) =>
    forAll((z) => expect(distance(scaled(1 / factor, project(scaled(factor, z))), project(z))).toBeLessThan(1e-13)),
  );

  test("onBoundary lands exactly, at any scale", () =>
    forAll((z) => {
      const flat = z.slice(1).every((a) => a === 0);
      for (const factor of [1e-200, 1, 1e200]) {
        expect(region(onBoundary(scaled(factor, z), 1))).toBe(flat ? "apex" : "boundary");
        expect(region(onBoundary(scaled(factor, z), -1))).toBe(flat ? "apex" : "polar-boundary");
      }
    }));
});

describe("the B-subdifferential", () => {
  test("the Jacobian matches central differences away from the kinks", () =>
    forAll((z, y) => {
      if (!["inside", "polar", "between"].includes(region(z, 1e-2))) return;
      const h = 1e-7;
      const change = minus(project(minus(z, scaled(-h, y))), project(minus(z, scaled(h, y))));
      expect(distance(scaled(1 / (2 * h), change), times(jacobian(z), y))).toBeLessThan(1e-6);
    }));

  test("at a kink the largest and smallest elements are the limits from above and below", () =>
    forAll((y) => {
      for (const z of [onBoundary(y, 1), onBoundary(y, -1)]) {
        expect(distance(jacobian(z).flat(), jacobian(z.with(0, z[0] + 1e-11)).flat())).toBeLessThan(1e-7);
        expect(distance(jacobian(z, "smallest").flat(), jacobian(z.with(0, z[0] - 1e-11)).flat())).toBeLessThan(1e-7);
      }
    }));

  test("names the cases of Lemma 2.6", () => {
    const cases = [[1, 3, 4], [5, 3, 4], [-5, 3, 4], [0, 0, 0], [0]].map((z) => subdifferential(z));
    expect(cases.map((found) => found.case)).toEqual(["a", "b", "c", "d", "d"]);
    expect(cases.map((found) => found.family)).toEqual([false, false, false, true, false]);
  });

  test("the eigenpairs are orthonormal, and Arw(z) shares the vectors", () =>
    forAll((z) => {
      for (const element of subdifferential(z).elements) {
        const pairs = eigenpairs(element, z.length, spectral(z).direction);
        expect(pairs).toHaveLength(z.length);
        pairs.forEach(({ value, vector }, i) => {
          expect(distance(times(elementMatrix(element, z.length), vector), scaled(value, vector))).toBeLessThan(1e-13);
          const image = times(arrowMatrix(z), vector);
          expect(distance(image, scaled(dot(image, vector), vector))).toBeLessThan(1e-13);
          expect(
            distance(
              pairs.map((other) => dot(other.vector, vector)),
              pairs.map((_, j) => +(i === j)),
            ),
          ).toBeLessThan(1e-13);
        });
      }
    }));
});

describe("the solver's kernels", () => {
  const linearise = (x, lambda, tau, tie) => {
    const pair = new BlockPair(new ProductCone([x.length], 0));
    const phi = new Float64Array(x.length);
    naturalResidual(Float64Array.from(x), Float64Array.from(lambda), tau, tie, phi, pair);
    const apply = (eigenvalues, v) => {
      const out = Float64Array.from(v);
      pair.apply(eigenvalues, out, out);
      return [...out];
    };
    return { phi: [...phi], Va: (v) => apply(pair.a, v), Vb: (v) => apply(pair.b, v) };
  };

  test.each(["largest", "smallest"])("φ and V are the plain ones, with the %s element at a kink", (tie) =>
    forAll((x, y) => {
      const zero = scaled(0, x);
      for (const [point, lambda] of [
        [x, y],
        [onBoundary(x, 1), zero],
        [onBoundary(x, -1), zero],
        [x, x],
      ]) {
        const s = minus(point, lambda);
        const { phi, Va, Vb } = linearise(point, lambda, 0, tie);
        const Vy = times(elementMatrix(derivative(s, tie), s.length), y);
        expect(distance(phi, minus(point, project(s)))).toBeLessThan(1e-13);
        expect(distance(Vb(y), Vy) + distance(Va(y), minus(y, Vy))).toBeLessThan(1e-13);
      }
    }),
  );

  test("the smoothed φ has the derivative Va in x, kinks included", () =>
    forAll((x, y) => {
      const at = (t) => linearise(minus(x, scaled(-t, y)), scaled(0, x), 0.3, "largest");
      expect(distance(scaled(1 / 2e-6, minus(at(1e-6).phi, at(-1e-6).phi)), at(0).Va(y))).toBeLessThan(1e-7);
    }));

  test("the frame is undone by its transpose", () =>
    forAll((z, y) => {
      if (z.length === 1) return;
      const w = Float64Array.from([0, ...spectral(z).direction]);
      const v = Float64Array.from(y);
      toFrame(w, 0, v.length, v, 1, 0, 1, 1);
      v[0] /= 2;
      v[1] /= 2;
      fromFrame(w, 0, v.length, v);
      expect(distance([...v], y)).toBeLessThan(1e-13);
    }));
});
