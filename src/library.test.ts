import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { JSON_TEXT } from "../test/samples.ts";
import * as library from "./library.ts";

const { analyse, InputError, readProblem, solve } = library;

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

it("refuses a wrong form or point", () => {
  expect(() => solve({ cones: [3], c: [1] })).toThrow(/"c" has 1 entry/);
  expect(() => solve(JSON_TEXT)).toThrow(InputError);
  expect(() => analyse({ cones: [2] }, { x: [1, 0], mu: [], lambda: [0] })).toThrow(/lambda must be a list of 2/);
});
