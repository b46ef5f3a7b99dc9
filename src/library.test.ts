import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { JSON_TEXT } from "../test/samples.ts";
import * as library from "./library.ts";

const { analyse, InputError, jacobian, project, readProblem, solve, spectral, subdifferential } = library;

it("documents everything that it exports", () => {
  const manual = readFileSync("docs/library.md", "utf8");
  expect(Object.keys(library).filter((name) => !manual.includes(`\`${name}`))).toEqual([]);
});

it("takes a standard form as an object, as it takes what it has read", () => {
  const [form, problem] = [JSON.parse(JSON_TEXT), readProblem(JSON_TEXT)];
  const result = solve(form);
  expect(result).toEqual(solve(problem));
  expect(analyse(form, result)).toEqual(analyse(problem, result));
});

it("writes a standard form given as an object", () => {
  for (const write of [library.writeJson, library.writeCbf, library.writeModel]) {
    expect(write(JSON.parse(JSON_TEXT))).toBe(write(readProblem(JSON_TEXT)));
  }
});

const form = { cones: [2], c: [1, 0] };

it("starts from a result, and takes an empty or missing part as absent", () => {
  expect(solve(form, { start: solve(form) }).iterates).toHaveLength(1);
  expect(solve(form, { start: { x: [3, 1], lambda: [] } }).iterates[0].x).toEqual([3, 1]);
  expect(analyse(form, { x: [0, 0], lambda: [1, 0] }).blocks).toEqual(["0"]);
});

it.each([
  ["Did you mean tolerance?", () => solve(form, { tol: 1e-3 })],
  ["Did you mean maxIterations?", () => solve(form, { max_iterations: 3 })],
  ["options must be an object", () => solve(form, "newton")],
  ["start must be an object", () => solve(form, { start: [1, 0] })],
  ['cannot hold "primal"', () => solve(form, { start: { primal: [1, 0] } })],
  ["unknown key", () => solve(JSON.parse(JSON.stringify(readProblem(JSON_TEXT))))],
  ["not its name", () => readProblem("data/problem.cbf.gz")],
  ["options come third", () => readProblem("a = 1\nmin a x", { set: { a: 2 } })],
  ["Did you mean relaxIntegers?", () => readProblem(JSON_TEXT, "a.json", { relax: true })],
  ["2 finite numbers", () => analyse(form, { x: [Number.NaN, 0], mu: [], lambda: [1, 0] })],
  ["largest", () => jacobian([1, 1], "least")],
])("does not pass over a slip: %s", (cause, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(cause);
});

it.each([project, spectral, subdifferential, jacobian])("%o takes only a list of finite numbers", (atPoint) => {
  for (const z of [[], 1, null, "12", ["1", "2"], [Number.NaN, 1]]) expect(() => atPoint(z)).toThrow(InputError);
  expect(atPoint(Float64Array.of(1, 3, 4))).toEqual(atPoint([1, 3, 4]));
});

it("refuses a wrong form or point", () => {
  expect(() => solve({ cones: [3], c: [1] })).toThrow(/"c" has 1 entry/);
  expect(() => solve(JSON_TEXT)).toThrow(InputError);
  expect(() => analyse({ cones: [2] }, { x: [1, 0], mu: [], lambda: [0] })).toThrow(/lambda must be a list of 2/);
});
