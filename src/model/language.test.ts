import { readFileSync } from "node:fs";
import fc from "fast-check";
import katex from "katex";
import { expect, test } from "vitest";
import fixtures from "../../test/fixtures/models.json";
import { InputError } from "../input/input-error.ts";
import { MODEL_FUNCTIONS, MODEL_KEYWORDS, MODEL_LIMITS, readModel, setValue } from "./index.ts";

const manual = readFileSync(new URL("../../docs/language.md", import.meta.url), "utf8");
const blocks = (kind) => [...manual.matchAll(new RegExp(`\`\`\`${kind}\\n([^\`]*)`, "g"))].map(([, text]) => text);

test.each(blocks("socp"))("the manual's model %# reads", (text) => {
  expect(readModel(text).variables.length).toBeGreaterThan(0);
});

test.each(blocks("socp-error"))("the manual's error %# is the one given", (block) => {
  const [text, message] = block.trim().split("\n→ ");
  expect(() => readModel(text)).toThrow(message);
});

test("the manual's constraints read", () => {
  const table = manual.slice(manual.indexOf("| Constraint |"), manual.indexOf("## The standard form"));
  const constraints = [...table.matchAll(/^\| (.*?) \|/gm)].flatMap(
    ([, cell]) => cell.match(/(?<=(^|, )`)[^`]+/g) ?? [],
  );
  expect(constraints.length).toBeGreaterThan(10);
  for (const constraint of constraints) {
    const data = constraint.includes("A x") ? "variables x[2]\nA = [[1, 2], [3, 4]]\nb = (1, 2)\n" : "";
    expect(readModel(`${data}min 0 st ${constraint}`).latex.constraints).not.toEqual([]);
  }
});

test("the manual states every limit and names every function", () => {
  const limits = Object.values(MODEL_LIMITS).map((limit) => `| ${limit.toLocaleString("en")} |`);
  for (const fact of [...limits, ...Object.keys(MODEL_FUNCTIONS)]) expect(manual).toContain(fact);
});

const pieces = [
  ...String.raw`( ) [ ] { } | || ‖ ⟨ ⟩ , ; : + - * / ^ ' = <= >= _ ² ₁ ½ √ · . # \ \frac \\ & 0 1 2 1e308 0.5 x y t x1 A b p`.split(
    " ",
  ),
  ..."ε é ж ℝ 𝑥 inf e constructor __proto__ () [] x[1] [1,2] [[1,2],[3,4]] (x,y) ^2".split(" "),
  ...Object.keys({ ...MODEL_KEYWORDS, ...MODEL_FUNCTIONS }),
  " ",
  "\n",
];
const sources = [...fixtures.map(({ text }) => text), ...blocks("socp")];
const edit = fc.tuple(
  fc.nat(400),
  fc.nat(3),
  fc.oneof(fc.constantFrom("", ...pieces), fc.constantFrom(...pieces), fc.string({ unit: "binary", maxLength: 1 })),
);
const mutant = fc
  .tuple(fc.constantFrom(...sources), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([source, edits]) =>
    edits.reduce(
      (text, [at, cut, piece]) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut),
      source,
    ),
  );
const soup = fc
  .tuple(
    fc.constantFrom("", "min ", "variables x[2]\np = (1, 2)\nA = [1 2; 3 4]\nmin ", "min x st "),
    fc.array(fc.constantFrom(...pieces), { maxLength: 7 }),
    fc.constantFrom("", " "),
  )
  .map(([start, words, space]) => start + words.join(space));

test("any text ends in a model that can be typeset and edited, or in an error with a place", () => {
  const property = fc.property(fc.oneof(mutant, soup), (text) => {
    let model: ReturnType<typeof readModel>;
    try {
      model = readModel(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(Math.min(error.line, error.column)).toBeGreaterThan(0);
      return;
    }
    const { problem, latex, components, points } = model;
    expect(problem.cones.reduce((total, size) => total + size, problem.free)).toBe(components.length);
    expect([...problem.A.values, ...problem.b].every(Number.isFinite)).toBe(true);
    expect(model.written().constraints.length).toBeLessThanOrEqual(problem.cones.length + problem.b.length);
    katex.__parse([latex.objective, ...latex.constraints, ...components].join(" "), { strict: false });
    for (const { name, value } of points) expect(readModel(`${setValue(text, name, value)}\n#`).points).toEqual(points);
  });
  fc.assert(property, { seed: 6, numRuns: 6000 });
});
