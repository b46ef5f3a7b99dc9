import { expect, test } from "vitest";
import { readModel, tokenize } from "./index.ts";

const { raw } = String;

test.each([
  ["min 1/2 x1^2 - eps/2 x12^2", raw`\min\; \tfrac12 x_1^2 - \tfrac{\varepsilon}{2} x_{12}^2`],
  ["max -(x - y) + 2*3 x", raw`\max\; -{(x - y)} + 2 \cdot 3 x`],
  ["min (2 x)^2 + (x^2)^3 + (-x)^2", raw`\min\; (2 x)^2 + (x^2)^3 + (-x)^2`],
  ["min (x + 1)/2 y", raw`\min\; (x + 1)/2 \cdot y`],
  ["min tilt * x + x^2 / (y + 1) z", raw`\min\; \mathit{tilt} \cdot x + {\tfrac{x^2}{y + 1} z}`],
  ["min (x^2 + 1)/2 y", raw`\min\; (x^2 + 1)/2 \cdot y`],
  ["min 2 x/(3 y)", raw`\min\; 2 x/(3 y)`],
  ["min 1.5e-7 cost_max", raw`\min\; 1.5{\cdot}10^{-7} \cdot \mathit{cost}_{\mathrm{max}}`],
  ["variables x[2]\nmin norm(x, 1) + norm(x(1), 1)", raw`\min\; \|x\|_1 + \|(x_1, 1)\|`],
  ["min href + def_a_b", raw`\min\; \mathit{href} + \mathit{def}_{\mathrm{a\_b}}`],
])("typesets %j", (text, latex) => expect(readModel(text).latex.objective).toBe(latex));

test("typesets constraints, and leaves the heading as text", () => {
  const model = readModel("# <b>\\input{x}</b>\n# One.\n#\n# Two.\nmin t st (t, x, y) in K, 0 <= x <= 1");
  expect(model.latex.constraints).toEqual([raw`(t, x, y) \in \mathcal{K}^3`, raw`0 \le x \le 1`]);
  expect(model.blocks.slice(1).map(({ latex }) => latex)).toEqual([raw`0 \le x`, raw`x \le 1`]);
  expect([model.title, model.description]).toEqual(["<b>\\input{x}</b>", "One. Two."]);
});

test("an editor gets the kind and the place of each token, whatever the text", () => {
  const text = "S.T. norm(x₁ ≤ 2 ? # why";
  expect(tokenize(text).map(({ kind, from, to }) => `${kind} ${text.slice(from, to)}`)).toEqual([
    "keyword S.T.",
    "function norm",
    "operator (",
    "name x₁",
    "operator ≤",
    "number 2",
    "invalid ?",
    "comment # why",
  ]);
});
