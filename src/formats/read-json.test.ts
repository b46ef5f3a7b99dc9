import { describe, expect, it } from "vitest";
import { JSON_TEXT } from "../../test/samples.ts";
import { toRows } from "../linalg/sparse-matrix.ts";
import { solve } from "../solve/index.ts";
import { readJson } from "./read-json.ts";

const read = (form) => readJson(JSON.stringify(form));

describe("the JSON standard form", () => {
  it("needs only its cones, and takes empty and null for absent", () => {
    const empty = { free: 0, c: [], Q: [[]], A: [[]], b: [], start: { x: [], mu: [], lambda: [] }, objective: null };
    expect(read({ cones: [3, 2], ...empty })).toEqual(read({ cones: [3, 2] }));
  });

  it("takes a matrix as rows or as entries", () => {
    const A = { row: [0, 0], column: [2, 1], value: [4, 3] };
    expect(read({ ...JSON.parse(JSON_TEXT), A })).toEqual(readJson(JSON_TEXT));
  });

  it("reads ½xᵀQx literally when Q is not symmetric", () => {
    expect(
      toRows(
        read({
          cones: [2],
          Q: [
            [2, 4],
            [0, 6],
          ],
        }).objective.Q,
      ),
    ).toEqual([
      [2, 2],
      [2, 6],
    ]);
  });

  it.each([
    { constant: 1, c: [4], Q: [[-2]] },
    { objective: "5 - (x1 - 2)^2 # gain" },
    { objective: "4 + x1 - exp(x1 - 2)" },
  ])("maximises %j", (objective) => {
    const result = solve(read({ cones: [1], sense: "maximize", ...objective }));
    expect([result.objective, result.x[0]]).toEqual([expect.closeTo(5, 9), expect.closeTo(2, 9)]);
  });

  it.each([
    ['"cones"', '"Cone"', /line 2.*"Cone" is an unknown key. Did you mean "cones"/],
    ['"b"', '"rhs"', /line 5.*"rhs" is an unknown key. The keys are/],
    ['"A"', '"a"', /Did you mean "A"/],
    ['"b": [25]', '"b": [25], "start": {"lamda": []}', /"start.lamda".*Did you mean "lambda"/],
    ['"b": [25]', '"b": [25], "__proto__": {}', /"__proto__" is an unknown key/],
    ['"cones": [3],', "", /"cones" is missing/],
    ["[3]", "[3, 0]", /line 2, column 16: "cones\[1\]" must be a whole number of at least 1, not 0/],
    ["[3]", "[3e9]", /past the limit/],
    ["[3]", "[]", /no variables/],
    ["[1, 0, 0]", "[1, 0]", /line 3, column 8: "c" has 2 entries, but .* 3 variables/],
    ["[1, 0, 0]", '[1, "0", 0]', /"c\[1\]" must be a number, not the text "0"/],
    ["[1, 0, 0]", "[1, 1e999, 0]", /"c\[1\]" must be a finite number/],
    ["[1, 0, 0]", "[1, NaN, 0]", /line 3, column 12.*NaN/],
    ["[1, 0, 0]", '[1, 0, 0], "objective": "x1"', /"c" cannot stand beside "objective"/],
    ['"c": [1, 0, 0]', '"objective": "x1 + x4"', /line 3.*"objective".*character 6.*component 4/],
    ["[[0, 3, 4]]", "[0, 3, 4]", /"A\[0\]" must be a row/],
    ["[[0, 3, 4]]", "[[0, 3]]", /"A\[0\]" has 2 entries/],
    ["[[0, 3, 4]]", "[]", /"b" has 1 entry, but "A" is missing/],
    ["[[0, 3, 4]]", '{"row": [0], "column": [3], "value": [1]}', /"A.column\[0\]" is 3.*from 0/],
    ["[25]", "[25, 1]", /"A" has 1 row, but "b" has 2 entries/],
    ["[25]", '[25], "start": {"mu": [1, 2]}', /"start.mu" has 2 entries/],
    ["[25]", '[25], "b": [1]', /line 5, column 14: "b" is given twice/],
    ["[25]", "[25],", /line 6.*No comma/],
    ["[25]\n}", "[25", /cut off/],
    ["[25]", "[".repeat(40), /32 levels/],
    ['"b"', "'b'", /line 5, column 3.*double quotes/],
  ])("refuses %s changed to %s", (from, to, message) => {
    expect(() => readJson(JSON_TEXT.replace(from, to))).toThrow(message);
  });
});
