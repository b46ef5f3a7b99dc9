import fc from "fast-check";
import { expect, test } from "vitest";
import { readModel, readObjective } from "./index.ts";

/** Random smooth expressions, each as text and as a JavaScript function. */
const { smooth } = fc.letrec((tie) => {
  const unary = (write, f) => tie("smooth").map((a) => ({ text: write(a.text), at: (x) => f(a.at(x)) }));
  const binary = (sign, f) =>
    fc
      .tuple(tie("smooth"), tie("smooth"))
      .map(([a, b]) => ({ text: `(${a.text} ${sign} ${b.text})`, at: (x) => f(a.at(x), b.at(x)) }));
  return {
    smooth: fc.oneof(
      { maxDepth: 4 },
      fc.nat(2).map((k) => ({ text: `x${k + 1}`, at: (x) => x[k] })),
      fc.constantFrom(0.5, 2, 3).map((c) => ({ text: `${c}`, at: () => c })),
      binary("+", (a, b) => a + b),
      binary("-", (a, b) => a - b),
      binary("*", (a, b) => a * b),
      binary("/", (a, b) => a / b),
      unary(
        (a) => `(-${a})`,
        (a) => -a,
      ),
      unary(
        (a) => `(0.5^${a})`,
        (a) => 0.5 ** a,
      ),
      ...[2, 3, 4, 0.5, 1.5, -1, -0.5].map((p) =>
        unary(
          (a) => `(${a}^${p})`,
          (a) => a ** p,
        ),
      ),
      ...["exp", "log", "sqrt", "sin", "cos"].map((name) => unary((a) => `${name}(${a})`, Math[name])),
    ),
  };
});
const point = fc.array(
  fc.integer({ min: -200, max: 200 }).map((k) => k / 101 + 0.003),
  { minLength: 3, maxLength: 3 },
);

/** The last term keeps every objective from being quadratic. */
function compile({ text, at }) {
  try {
    const objective = readObjective(`${text} + exp(x3)`, 3);
    return { objective, f: (x) => at(x) + Math.exp(x[2]) };
  } catch (error) {
    expect(error.message).toMatch(/no finite value|divides by zero/);
    return fc.pre(false);
  }
}

function derivatives(objective, x) {
  const [g, H] = [new Float64Array(3).fill(7), new Float64Array(9).fill(7)];
  objective.gradient(Float64Array.from(x), g);
  objective.hessian(Float64Array.from(x), H);
  return [...g, ...H];
}

function expectDerivatives(objective, f, x) {
  const exact = derivatives(objective, x);
  fc.pre([f(x), ...exact].every((value) => Math.abs(value) < 100));
  expect(objective.value(Float64Array.from(x))).toBeCloseTo(f(x), 9);
  const h = 1e-6;
  for (let i = 0; i < 3; i++) {
    const [up, down] = [h, -h].map((step) => x.with(i, x[i] + step));
    expect(exact[i]).toBeCloseTo((f(up) - f(down)) / (2 * h), 4);
    const [above, below] = [derivatives(objective, up), derivatives(objective, down)];
    for (let j = 0; j < 3; j++) expect(exact[3 + 3 * i + j]).toBeCloseTo((above[j] - below[j]) / (2 * h), 4);
  }
}

test("gradients and Hessians match finite differences, and the text reads back", () => {
  const property = fc.property(smooth, point, (expression, x) => {
    const { objective, f } = compile(expression);
    expectDerivatives(objective, f, x);
    expectDerivatives(readObjective(objective.text, 3), f, x);
  });
  fc.assert(property, { seed: 2, numRuns: 600 });
});

test("sliders in exponents, and variables in both base and exponent", () => {
  const model = readModel("p = 2 in [0, 4]\nmin x1^p + (1 + x2^2)^(p x3)");
  for (const p of [0, 1, 2, 3]) {
    const f = ([x1, x2, x3]) => x1 ** p + (1 + x2 ** 2) ** (p * x3);
    for (const x1 of [0, -0.7]) expectDerivatives(model.instantiate({ p: [p] }).objective, f, [x1, 0.4, 0.3]);
  }
});

test("what is proved convex lies under its chords, and has a value all along them", () => {
  const property = fc.property(smooth, fc.array(fc.tuple(point, point), { minLength: 20 }), (expression, chords) => {
    const { objective, f } = compile(expression);
    fc.pre(objective.convex);
    for (const [a, b] of chords) {
      const mean = (f(a) + f(b)) / 2;
      if (!Number.isFinite(mean)) continue;
      expect(f(a.map((_, k) => (a[k] + b[k]) / 2))).toBeLessThanOrEqual(mean + 1e-9 * (1 + Math.abs(mean)));
    }
  });
  fc.assert(property, { seed: 3, numRuns: 600 });
});

test.each([
  ["exp(x1 - x3) + 3 (2 x1 - x2)^4 + sqrt(1 + (3 x2 + 5 x3)^2)", true],
  ["-log(x1) - log(x2)", true],
  ["x1^2 + x1 x2 + x2^2 + exp(x3)", true],
  ["log(sum(exp(x))) + x1 log(x1) - sqrt(x2) + norm(x)^4", true],
  ["-log(1 - x1^2 - x2^2) + x3^1.5", true],
  ["x1^2 + 3 x1 x2 + x2^2 + exp(x3)", false],
  ["x1 x2 + exp(x3)", false],
  ["x1^3", false],
  ["1/x1", false],
  ["x1^-2", false],
  ["(x1^2 - 1)^2", false],
  ["sqrt(x1^2 - 1)", false],
  ["-log(x1^2)", false],
  ["x1 log(x2)", false],
  ["exp(-x1^2)", false],
])("%s is proved convex: %s", (text, convex) => expect(readObjective(text, 3).convex).toBe(convex));

test("convexity follows a slider", () => {
  const model = readModel("a = 1 in [-1, 1]\nmin a exp(x)");
  expect([1, -1].map((a) => model.instantiate({ a: [a] }).objective.convex)).toEqual([true, false]);
});

test("outside the domain the gradient is not finite", () => {
  expect(derivatives(readObjective("-log(x1)", 3), [-1, 0, 0])[0]).toBeNaN();
});

test("an objective in x1…xn knows no other name", () => {
  expect(() => readObjective("x1 + y", 2)).toThrow("column 6: y is not one of the variables x1 to x2");
  expect(() => readObjective("x3", 2)).toThrow("no component 3");
});
