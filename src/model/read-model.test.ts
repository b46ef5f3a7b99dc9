import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import fixtures from "../../test/fixtures/models.json";
import { InputError } from "../input/input-error.ts";
import { toRows } from "../linalg/sparse-matrix.ts";
import { readModel, setStart, setValue, writeModel } from "./index.ts";

const example = (name) => readFileSync(new URL(`../../examples/${name}`, import.meta.url), "utf8");
const examples = readdirSync(new URL("../../examples", import.meta.url))
  .filter((name) => name.endsWith(".socp"))
  .map(example);
const readable = [...examples, ...fixtures.filter(({ error }) => !error).map(({ text }) => text)];

function dense({ cones, free, sense, A, b, objective: f, start }) {
  const objective = f.kind === "quadratic" ? { constant: f.constant, c: [...f.c], Q: f.Q && toRows(f.Q) } : f.text;
  return { cones, free, sense, A: toRows(A), b: [...b], objective, start };
}
const standardForm = (text) => dense(readModel(text).problem);

function refusal(text) {
  try {
    readModel(text);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error(`read without an error: ${text}`);
}

describe("the paper's standard forms", () => {
  test("Example 3.6", () => {
    const { cones, A, objective } = standardForm(example("3.6.socp"));
    expect([cones, A, objective.constant, objective.c]).toEqual([[3], [], 2, [0, -2, 0]]);
    expect(objective.Q.flat()).toEqual([1, 0, 0, 0, 1, 0, 0, 0, -0.5]);
  });

  test("Example 4.2", () => {
    const { cones, free, A, b } = standardForm(example("4.2.socp"));
    expect([cones, free, b]).toEqual([[3, 2], 0, [1, -2]]);
    expect(A.flat()).toEqual([4, 6, 3, -1, 0, -1, 7, -5, 0, -1]);
  });

  test("Example 4.3", () => {
    const { cones, free, A, b, objective } = standardForm(example("4.3.socp"));
    expect([cones, free, b]).toEqual([[3, 3, 3], 0, [0, 4, 0, 0, 4, 4]]);
    expect(objective).toEqual({ constant: 0, c: [1, 0, 0, 0, 0, 0, 0, 0, 0], Q: null });
    expect(A).toEqual(b.map((_, i) => objective.c.map((_, j) => (j === i % 3 ? 1 : j === i + 3 ? -1 : 0))));
  });
});

test.each(fixtures.filter(({ error }) => error))("refuses $name", ({ text, error }) => {
  expect(refusal(text)).toMatchObject({ line: error.line, column: expect.any(Number) });
  expect(refusal(text).reason.split(". ")).toEqual([expect.stringContaining(error.cause), expect.any(String)]);
});

test("the way a file was saved changes nothing", () => {
  const variants = [
    (text) => `\ufeff${text}`,
    (text) => text.replaceAll("\n", "\r\n"),
    (text) => text.replaceAll("\n", "\r"),
    (text) => text.replaceAll("\n", " \n\n"),
    (text) => text.replaceAll(" ", "\t"),
    (text) => text.replaceAll(" ", "\u00a0"),
    (text) => text.trimEnd(),
  ];
  const reading = (text) => {
    const { title, description, latex, problem } = readModel(text);
    return [title, description, latex, dense(problem)];
  };
  for (const text of readable) for (const vary of variants) expect(reading(vary(text))).toEqual(reading(text));
});

test.each([
  ["MIN x₁ − 2·x₂² S.T. ‖(x₁, x₂)‖₂ ≤ 1", "minimize x1 - 2 x2^2\nsubject to norm(x1, x2) <= 1"],
  ["max z = 3x_1 + 5x_2\nst c1: x_1 <= 4 and x_1, x_2 >= 0", "maximize 3 x1 + 5 x2\nst x1 <= 4; x1 >= 0; x2 >= 0"],
  ["ε = 2\nminimise ½ε𝑥² + |y - 1|", "minimize x^2 + abs(y - 1)"],
  ["min x^2\n + y^2\n - x\nst x\n + y = 1\n -x <= 2", "min x^2 + y^2 - x\nst x + y = 1, -x <= 2"],
  ["min -x^2 + 1/2y + 2^3^0 y", "min -(x^2) + 2.5 y"],
  ["min norm((x, y) - p)\np = (1, 2)", "min norm(x - 1, y - 2)"],
  ["variables x[2]\nmin x1 st x = (1, 2)", "min x1 st x1 = 1, x2 = 2"],
  ["min x1_2 + 2 x12", "min 2 a + b"],
  ["Minimize obj: 2 x\nSubject To\n c1: x >= 2, and x <= 3;;", "min 2 x st 2 <= x <= 3"],
  ["min a(x + 1)^2 where a = 3", "min 3 x^2 + 6 x + 3"],
  ["min t st t - ||(x, y)|| >= 0", "min t st (t, x, y) in K"],
  ["min t st sqrt(x**2 + y**2) <= t.", "min t st (t, x, y) in K"],
  ["min sqrt(x^2 + y^2)", "min norm([x y])"],
  ["min x st x in [0, 1]", "min x st 0 <= x <= 1"],
  ["x ∈ ℝ³\nc = (1, 2, 3)\nmin cᵀx st x ∈ 𝒦³", "min x1 + 2 x2 + 3 x3 st (x1, x2, x3) in K"],
  ["variable x(2)\nA = [1 -2; 3 4];\nminimize(x'*A*x + x(1)) % cost", "min x1^2 + x1 x2 + 4 x2^2 + x1"],
  ["variable x(2)\nA = [1 2\n 3 4]\nmin sum((A'*x).^2)", "min (x1 + 3 x2)^2 + (2 x1 + 4 x2)^2"],
  ["x = cp.Variable(2)\nb = np.array([1, 2])\ncp.Minimize(b.T @ x + cp.norm(x, 1))", "min x1 + 2 x2 + |x1| + |x2|"],
  ["variables x[2], t\nmin t\n[t; x] in SecondOrderCone()\n2x[2] == 1", "min t st (t, x1, x2) in K, 2 x2 = 1"],
  [String.raw`\min_{x} & \frac{1}{4}x_{1}^{2} \\ \text{s.t.} & \lVert x_1 \rVert \leq 2`, "min x1^2/4 st |x1| <= 2"],
  [
    String.raw`\min x \\ \begin{pmatrix}1 & 2 \\ 3 & 4\end{pmatrix} (x, y) \ge 1`,
    "min x st x + 2 y >= 1, 3 x + 4 y >= 1",
  ],
  ["variables w[2]\nmin w1 st 1ᵀw = 1, w'*1 <= 2", "min w1 st w1 + w2 = 1, w1 + w2 <= 2"],
  ["variables x[2]\nA = [1 2; 3 4; 5 6]\nmin 2 * 1' A x + 1'(A x)", "min 27 x1 + 36 x2"],
  ["cvx_begin quiet\nvariable x(2)\nminimize(||x - (1, 2)||^2_2)\ncvx_end", "min (x1 - 1)^2 + (x2 - 2)^2"],
  [String.raw`\[\begin{array}{ll} \mbox{minimize} & x \\ \mbox{subject to} & x \ge 1 \end{array}\]`, "min x st x >= 1"],
  [String.raw`& \underset{x}{\text{maximize}} & & x \\ & \text{subject to} & & x \le 1,`, "max x st x <= 1"],
  ["max base height + 2 * cost * rho st base + height <= 2 tau", "max a c + 2 b d st a + c <= 2 f"],
  ["variables w[2]\nmin w1 st 𝟏ᵀw = 1, w ≥ \\mathbf{0}", "min w1 st w1 + w2 = 1, w1, w2 >= 0"],
  ["T = 3\nmin 2^(T) x", "min 8 x"],
  ["min R - r st r <= R", "min a - b st b <= a"],
])("reads %j", (pasted, plain) => expect(standardForm(pasted)).toEqual(standardForm(plain)));

test("commas without spaces part any numbers", () => {
  const number = fc.constantFrom(0, 1, 200, -3, 0.5, 1e-7);
  const property = fc.property(
    fc.array(number, { minLength: 2, maxLength: 6 }),
    fc.constantFrom("()", "[]"),
    (c, brackets) => {
      const text = `variables x[${c.length}]\nc=${brackets[0]}${c}${brackets[1]}\nmin dot(c,x)`;
      expect(standardForm(text).objective.c).toEqual(c);
    },
  );
  fc.assert(property, { seed: 7 });
});

test.each([
  ["min x st 0 <= x, y <= 1", "both names"],
  ["min x st x >= 0 y >= 0", "another constraint"],
  ["min x st x >= 0 integer", "real numbers"],
  ["min x st x <= 2 (1)", "equation's number"],
  ["min x st x >= 1,000", "1.000 or 1000"],
  ["p = (0,5, 1,5)\nmin x", "decimals"],
  ["min x1 + x2 st norm(x) <= 1", "variables x[2]"],
  ["min x1 + x2 st x_i >= 0", "each of x1"],
  ["variables x[2]\nA = [[1, 2], [3, 4]]\nmin norm(Ax)", "Write A x"],
  ["A = [[1, 2], [3, 4]]\nmin norm(A x)", "variables x[2]"],
  ["variables x[2]\nmin x[0]", "Count from 1"],
  ["variables x[2]\nmin x3", "no component 3"],
  ["variables x[2]\nmin x * x", "dot(u, v)"],
  ["min e^x", "exp("],
  ["min x + sinx", "sin(x)"],
  ["A = [[1, 2], [3, 4]]\nmin norm(Ax - (1, 2))", "Write A x"],
  ["min norm(A x - b)", "Define the data"],
  ["min x^2 over x", "over is no word"],
  ["min tan x", "tan is no word"],
  ["min huber (x - 1)", "huber is no word"],
  ["min x\nsubjet to x >= 1", "subjet is no word"],
  ["min x st x >= 10 kg", "kg is no word"],
  ["min x st x >= 2  (budget)", "budget is no word"],
  ["min x st x >= 2  (1a)", "equation's number"],
  ["max 3 X1 + x2 st x1 + x2 <= 1, x1 >= 0", "slip for x1"],
  ["alpha = 2\nmin (x - alpah)^2", "slip for alpha"],
  ["Minimize\n obj: x\nSubject To\n c1: x >= -2\nEnd", "LP file"],
  ["Minimize\n obj: x\nSubject To\n c1: x >= -2\nBounds\n x <= 4\nEnd", "LP file"],
  ["variables p[2]\nmin sum(p .* log(p))", "by component"],
  ["min x1 + ... + x9", "Write each term out"],
  [String.raw`\min x \\ [\begin{array}{cc} x & y \end{array}] \ge 1`, "no meaning"],
  ["T = 3\nr = 0.05\nmin x st x >= (1 + r)^T", "^(T)"],
  ["variables x[2]\np = 1\nmin norm(x, p)", "the order or a component"],
  ["variables x[2]\nmin sum(max(x, 0))", "one number"],
  ["variable x(2) positive\nmin sum(x)", "For a sign"],
  ["variables x int\nmin x", "real numbers"],
  ["min f(x)", "not a function"],
  ["min nrom (x, y)", "norm is"],
  ["min x + 1//2", "not /"],
  [String.raw`\min_{x \ge 0} x`, "under min"],
  [String.raw`\min \sqrt[3]{x}`, "x^(1/3)"],
  [String.raw`\min \hat{x}`, "no meaning"],
  ["min x st x > 0", "strict"],
  ["min x st x in K", "variables x[3]"],
  ["min x st x y >= 1", "Kr"],
  ["min x st x^2 = 1", "must be linear"],
  ["min x st exp(x) <= 1", "holds only"],
  ["max norm(x, y)", "kink"],
  ["min exp(abs(x))", "kink"],
  ["min x/0", "zero"],
  ["min sqrt(-1) x", "no finite value"],
  ["a = b\nb = 1\nmin x", "before it is defined"],
  ["a = 1\nmin x st a = 2", "no variable"],
  ["# only a title", "no objective"],
  ["min t st (t, x) in K\nstart mu = 1", "needs 0"],
  ["min t st (t, x) in K\nstart lambda = 1", "(t, x)"],
])("does not guess at %j", (text, cause) => expect(refusal(text).reason).toContain(cause));

describe("sliders and points", () => {
  test.each([
    ["p = (1, 2, 3)\nmin norm((x1, x2, x3) - p)^2", [0, 1, 2]],
    ["p = (-1, sqrt(3))\nmin t st norm(p - (y, x)) <= t", [2, 1]],
    ["p = [1, 2]\nmin norm(-p + (x, y))", [0, 1]],
    ["p = (1, 2)\nmin dot(p, (x, y))", null],
  ])("finds the variables among which p stands in %j", (text, among) => {
    expect(readModel(text).points).toMatchObject([{ name: "p", among }]);
  });

  const text = "a = 1 in [-1, 2]\np = (1, 2)\nmin a x y + dot(p, (x, y)) st a x + y = p1, a x^2 + y^2 <= 1/(2 - a)";

  test("instantiate agrees with a text that has the numbers written in", () => {
    const fixed = "min 0.25 x y + 3 x - 4 y st 0.25 x + y = 3, 0.25 x^2 + y^2 <= 1/1.75";
    expect(dense(readModel(text).instantiate({ a: [0.25], p: [3, -4] }))).toEqual(standardForm(fixed));
  });

  test("the pattern stays where a coefficient becomes 0, and an earlier problem keeps its values", () => {
    const model = readModel(text);
    const before = dense(model.problem);
    const { A, objective } = model.instantiate({ a: [0] });
    expect([A.rowIndex, objective.Q.rowIndex]).toEqual([model.problem.A.rowIndex, model.problem.objective.Q.rowIndex]);
    expect(dense(model.problem)).toEqual(before);
  });

  test.each([
    [{ a: [-1] }, "at a = -1, the constraint is not convex"],
    [{ a: [2] }, "no finite value"],
    [{ a: [Number.NaN] }, "one finite number"],
    [{ p: [1] }, "2 finite numbers"],
    [{ q: [1] }, "not a slider"],
  ])("instantiate refuses %j", (values, cause) => expect(() => readModel(text).instantiate(values)).toThrow(cause));

  test("an edit is exact, touches nothing else, and is not parsed again", () => {
    const write = (a, p, x) => `a = ${a} in [0, 1] # a = 1\r\np = ${p}\r\nmin a x + p1 y\r\nstart primal = ${x}`;
    const original = write("1/2", "(-1, sqrt(3))", "(1, 2)");
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const pair = fc.tuple(number, number);
    const property = fc.property(number, pair, pair, (a, p, x) => {
      const first = readModel(original);
      const edited = setStart(setValue(setValue(original, "a", [a]), "p", p), "x", x);
      const literal = (v) => (Object.is(v, -0) ? "-0" : `${v}`);
      expect(edited).toBe(write(literal(a), `(${p.map(literal).join(", ")})`, `(${x.map(literal).join(", ")})`));
      expect(readModel(edited).latex).toBe(first.latex);
      // A new comment forces a parse, which must find the same.
      for (const model of [readModel(edited), readModel(`${edited} # ${a}`)]) {
        expect([model.sliders[0].value, model.points[0].value, model.problem.start.x]).toEqual([a, p, x]);
        expect(model.structure).toBe(first.structure);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test("a start is added without changing the structure, and a plain number can be set", () => {
    const plain = "ε = 2\nmin ε x st x = 1 # last";
    const started = readModel(setStart(setStart(plain, "mu", [3]), "x", [4]));
    expect([started.structure, started.problem.start]).toEqual([readModel(plain).structure, { mu: [3], x: [4] }]);
    expect(setValue(plain, "ε", [-5])).toBe(plain.replace("2", "-5"));
    expect(() => setValue(plain, "q", [1])).toThrow("It defines eps");
  });

  test.each([
    ["a = -1/2", [0, 9], "one number, not 2"],
    ["a = 1 in [0, 2]", [0, 9], "one number, not 2"],
    ["a = (1, -2)", [3], "2 numbers, not 1"],
    ["a = [[1, 2], [3, 4]]", [1, 2, 3, 4], "not a plain number"],
  ])("a new value for %j must have its shape", (definition, value, cause) => {
    expect(() => setValue(`${definition}\nmin x st x >= a`, "a", value)).toThrow(cause);
  });
});

test("a written standard form reads back", () => {
  for (const text of [...readable, "max log(x) + y st x - x = 1"]) {
    const { problem } = readModel(text);
    const again = readModel(writeModel(problem, "A\ntitle"));
    expect([again.title, dense(again.problem)]).toEqual(["A title", dense(problem)]);
  }
});

test("reads a smallest circle around 10,000 points", () => {
  const lines = Array.from({ length: 10_000 }, (_, k) => `norm(x - ${k + 1}, y - ${k % 7}) <= t`);
  const { cones, A } = readModel(`minimize t\nsubject to\n${lines.join("\n")}`).problem;
  expect([cones.length, A.rows, A.values.length]).toEqual([10_000, 30_000, 60_000]);
});

test.each([
  ["characters", " ".repeat(2_000_001)],
  ["names, numbers and signs", `min ${"(".repeat(400_000)}`],
  ["nested", `min ${"(".repeat(100)}x`],
  ["nested", `min ${"-".repeat(100)}x`],
  ["nested", `min ${"x^".repeat(100)}x`],
  ["nested", `min x${"'".repeat(100)}`],
  ["inside one another", `min ${"x ".repeat(2000)}`],
  ["a name has", `min ${"x".repeat(41)}`],
  ["components", "variables x[1e9]\nmin 0"],
  ["operations", `min x st ${"x, ".repeat(5000)}x${" <= x".repeat(5000)}`],
  ["operations", "variables x[5000]\nmin sum(x)^2"],
  ["operations", `a0 = x + y\n${Array.from({ length: 60 }, (_, k) => `a${k + 1} = a${k} + a${k}\n`).join("")}min a60`],
])("refuses input past a limit: %s", (cause, text) => expect(refusal(text).reason).toContain(cause));
