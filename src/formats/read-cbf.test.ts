import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CBF } from "../../test/samples.ts";
import { solve } from "../solve/index.ts";
import { IntegerVariablesError } from "./integer-error.ts";
import { readCbf } from "./read-cbf.ts";

const dot = (u, v) => u.reduce((sum, entry, k) => sum + entry * v[k], 0);

/** For each domain: a point in its relative interior, one in its dual's, and by how much a point is outside it. */
const DOMAINS = {
  F: { inside: [1, -2, 1], dual: [0, 0, 0], outside: () => 0 },
  "L+": { inside: [1, 2, 1], dual: [2, 1, 1], outside: (v) => -Math.min(...v) },
  "L-": { inside: [-1, -2, -1], dual: [-2, -1, -1], outside: (v) => Math.max(...v) },
  "L=": { inside: [0, 0, 0], dual: [1, -1, 2], outside: (v) => Math.hypot(...v) },
  Q: { inside: [3, 1, -2], dual: [2, 1, 1], outside: ([t, ...w]) => Math.hypot(...w) - t },
  QR: { inside: [1, 3, -2], dual: [2, 1, 1], outside: ([u, v, w]) => Math.max(-u, -v, w * w - 2 * u * v) },
};

function cbfOf({ sense, variables, rows, c, A, b }) {
  const section = (name, lines) => [name, lines.length, ...lines];
  const domains = (name, kinds) => [name, `${3 * kinds.length} ${kinds.length}`, ...kinds.map((kind) => `${kind} 3`)];
  return [
    ["VER", 3, "OBJSENSE", sense, "OBJBCOORD", 7],
    domains("VAR", variables),
    domains("CON", rows),
    section(
      "OBJACOORD",
      c.map((value, j) => `${j} ${value}`),
    ),
    section(
      "ACOORD",
      A.flatMap((row, i) => row.map((value, j) => `${i} ${j} ${value}`)),
    ),
    section(
      "BCOORD",
      b.map((value, i) => `${i} ${value}`),
    ),
  ]
    .flat()
    .join("\n");
}

describe("CBF", () => {
  it("gives an optimum that is feasible as the file states it, and that the file's dual problem confirms", () => {
    const kinds = fc.array(fc.constantFrom(...Object.keys(DOMAINS)), { minLength: 1, maxLength: 2 });
    const entries = fc.infiniteStream(fc.integer({ min: -3, max: 3 }));
    const DUAL = { F: "L=", "L=": "F" };
    const check = (program) => {
      const result = solve(readCbf(cbfOf(program)));
      expect(result.status).toMatch(/solved|approximate/);
      const x = Object.values(result.variables);
      const values = [...x, ...program.A.map((row, i) => dot(row, x) + program.b[i])];
      for (const [k, kind] of [...program.variables, ...program.rows].entries()) {
        expect(DOMAINS[kind].outside(values.slice(3 * k, 3 * k + 3))).toBeLessThan(1e-6);
      }
      expect(result.objective).toBeCloseTo(7 + dot(program.c, x), 6);
      return result.objective;
    };
    fc.assert(
      fc.property(kinds, kinds, entries, (someVariables, someRows, entries) => {
        const [variables, rows] = [
          ["Q", ...someVariables],
          ["L+", ...someRows],
        ];
        const points = (kinds, which) => kinds.flatMap((kind) => DOMAINS[kind][which]);
        const [x, y] = [points(variables, "inside"), points(rows, "dual")];
        const A = y.map(() => x.map(() => entries.next().value));
        const columns = x.map((_, j) => A.map((row) => row[j]));
        const b = points(rows, "inside").map((value, i) => value - dot(A[i], x));
        const c = points(variables, "dual").map((value, j) => value + dot(columns[j], y));
        const dual = (kinds) => kinds.map((kind) => DUAL[kind] ?? kind);
        const negated = (vector) => vector.map((value) => -value);
        expect(check({ sense: "MIN", variables, rows, c, A, b })).toBeCloseTo(
          check({
            sense: "MAX",
            variables: dual(rows),
            rows: dual(variables),
            c: negated(b),
            A: columns.map(negated),
            b: c,
          }),
          5,
        );
      }),
      { seed: 2, numRuns: 60 },
    );
  });

  it("moves free variables into the cones of their rows, each at most once", () => {
    const problem = readCbf(
      cbfOf({
        sense: "MIN",
        variables: ["F"],
        rows: ["QR", "L-"],
        c: [1, -2, 0],
        A: [
          [1, 0, 0],
          [0, -1, 0],
          [0, 0, 1],
          [0, 0, -1],
          [0, 0, -1],
          [0, 0, 0],
        ],
        b: [0, 0, 0, 0, 2, 0],
      }),
    );
    expect([problem.cones, problem.free, problem.b.length]).toEqual([[3, 1, 1, 1], 0, 3]);
    // The least u + 2v with 2uv ≥ 2² is at u = 2, v = 1.
    const { objective, variables } = solve(problem);
    expect([objective, ...Object.values(variables)]).toEqual([11, 2, -1, 2].map((value) => expect.closeTo(value, 6)));
  });

  it("refuses integers in a way that can be told, unless they are relaxed", () => {
    const text = `${CBF}INT\n2\n1\n2\n`;
    expect(() => readCbf(text)).toThrow(IntegerVariablesError);
    expect(() => readCbf(text)).toThrow(/line 28.*2 integer variables/);
    expect(readCbf(text, true)).toEqual(readCbf(CBF));
    expect(readCbf(`${CBF}INT\n0\n`)).toEqual(readCbf(CBF));
  });

  it.each([
    ["VER\n3", "VER\n9", /line 3.*version 9/],
    ["OBJSENSE\nMIN", "", /without its OBJSENSE/],
    ["MIN", "LEAST", /line 6.*MIN or MAX/],
    ["Q 3", "EXP 3", /line 10.*exponential/],
    ["Q 3", "@0:POW 3", /power cones/],
    ["Q 3", "QR 1", /line 10, column 4.*at least 2/],
    ["Q 3", "Q 2", /line 9.*3 variables are declared.*hold 2/],
    ["3 1\nQ", "3000000000 1\nQ", /past the limit/],
    ["CON\n", "PSDCON\n", /semidefinite/],
    ["0 2 4.0", "0 3 4.0", /line 23, column 3.*no variable 3/],
    ["0 2 4.0", "0 1 4.0", /line 23.*twice/],
    ["0 2 4.0", "0 2 4,0", /line 23, column 5.*with a point/],
    ["0 2 4.0", "0 2 1e999", /too large/],
    ["0 2 4.0", "0 2 0x4", /Expected a number/],
    ["ACOORD\n2", "ACOORD\n3", /line 25.*3 entries of ACOORD.*BCOORD/],
    ["ACOORD\n2", "ACOORD\n1", /line 23.*count.*too low/],
    ["0 -25.0\n", "", /cut off/],
    ["BCOORD", "OBJACOORD", /second OBJACOORD/],
    ["BCOORD", "CHANGE\nBCOORD", /second problem/],
  ])("refuses %j changed to %j", (from, to, message) => {
    expect(() => readCbf(CBF.replace(from, to))).toThrow(message);
  });
});
