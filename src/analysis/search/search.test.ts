import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readModel, setValue } from "../../model/index.ts";
import { solve } from "../../solve/index.ts";
import { analyse, caseMap, caseTile, sliderMarks, snapToDegeneracy } from "../index.ts";

const text = (name) => readFileSync(`examples/${name}.socp`, "utf8");
const axes = (count, length) => Array.from({ length: count }, (_, i) => Array(count).fill(0).with(i, length));
const number = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);
const distance = (a, b) => Math.hypot(...a.map((entry, i) => entry - b[i]));
const REACH = 0.1;

/** The cases that someone sees who opens the text with the value written into it. */
function reopened(source, name, value, method = "safeguarded") {
  const { problem } = readModel(setValue(source, name, value));
  return analyse(problem, solve(problem, { method })).blocks;
}

describe("snapping", () => {
  const circle = readModel(text("4.3"));
  const around = (angle, offset) => [Math.cos(angle), Math.sin(angle)].map((u) => 2 + (Math.sqrt(8) + offset) * u);
  const awayFromTangents = fc.tuple(number(-1.2, 1.2), fc.constantFrom(-1, 3)).map(([a, k]) => a + (k * Math.PI) / 4);

  it("slides b1 along the circle of Example 4.3, from inside and from outside", () => {
    const property = fc.property(awayFromTangents, number(-0.09, 0.09), (angle, offset) => {
      const snap = snapToDegeneracy(circle, "b1", around(angle, offset), axes(2, REACH));
      expect(snap).toMatchObject({ block: 1, case: "B0" });
      expect(distance(snap.value, [2, 2])).toBeCloseTo(Math.sqrt(8), 11);
      expect(distance(snap.value, around(angle, 0))).toBeLessThan(REACH / 4);
      for (const method of ["safeguarded", "auto"]) {
        expect(reopened(text("4.3"), "b1", snap.value, method)).toEqual(["B", "B0", "B"]);
      }
    });
    fc.assert(property, { seed: 43, examples: [[-Math.PI / 4, 0]] });
  });

  it("leaves alone what is out of reach", () => {
    for (const b1 of [[3, 1], [5, -1], around(-1, 0.11), around(-1, -0.11)]) {
      expect(snapToDegeneracy(circle, "b1", b1, axes(2, REACH))).toBeNull();
    }
  });

  it("finds both surfaces of the cone within a tilted plane", () => {
    const model = readModel(text("nearest-point"));
    const plane = [
      [0.08, 0.06, 0],
      [0, 0, 0.1],
    ];
    const property = fc.property(
      number(1, 2),
      number(0.5, 3),
      number(-0.05, 0.05),
      fc.boolean(),
      (angle, r, off, up) => {
        const p = [(up ? r : -r) + off, r * Math.cos(angle), r * Math.sin(angle)];
        const { value, case: which } = snapToDegeneracy(model, "p", p, plane);
        expect(which).toBe(up ? "B0" : "0B");
        expect(0.06 * (value[0] - p[0]) - 0.08 * (value[1] - p[1])).toBeCloseTo(0, 12);
        expect(reopened(text("nearest-point"), "p", value)).toEqual([which]);
      },
    );
    fc.assert(property, { seed: 26 });
  });

  it("prefers the apex, and lands on it exactly", () => {
    const model = readModel(text("nearest-point"));
    const near = number(-0.055, 0.055);
    const property = fc.property(fc.tuple(near, near, near), (p) => {
      expect(snapToDegeneracy(model, "p", p, axes(3, REACH))).toMatchObject({ value: [0, 0, 0], case: "00" });
    });
    fc.assert(property, { seed: 0, examples: [[[0, 0, 0]], [[0.03, 0, 0]], [[0.03, 0.03, 0]]] });
  });

  it("prefers the corner where two blocks are degenerate", () => {
    const model = readModel("p = (1, 1)\nminimize norm((x, y) - p)^2 + x y\nsubject to\n x >= 1\n y >= 2");
    const near = number(-0.06, 0.06);
    const property = fc.property(near, near, (dx, dy) => {
      const { value, blocks } = snapToDegeneracy(model, "p", [2 + dx, 2.5 + dy], axes(2, REACH));
      expect(blocks).toEqual(["00", "00"]);
      expect(distance(value, [2, 2.5])).toBeLessThan(1e-11);
    });
    fc.assert(property, { seed: 2 });
  });

  it("stops the Fermat–Weber point's corner at 120°", () => {
    const source = setValue(setValue(text("fermat-weber"), "b", [2, 0]), "c", [-1, Math.sqrt(3)]);
    const near = number(-0.06, 0.06);
    const property = fc.property(near, near, (x, y) => {
      const { value, block } = snapToDegeneracy(readModel(source), "a", [x, y], axes(2, REACH));
      const angle = Math.atan2(Math.sqrt(3) - value[1], -1 - value[0]) - Math.atan2(-value[1], 2 - value[0]);
      expect(angle).toBeCloseTo((2 * Math.PI) / 3, 10);
      expect(block).toBe(0);
      expect(reopened(source, "a", value)).toEqual(["0B", "B", "B"]);
    });
    fc.assert(property, { seed: 120, numRuns: 50, examples: [[0, 0]] });
  });

  it("finds nothing where there is no solution", () => {
    const model = readModel("a = 0 in [-1, 1]\nminimize x\nsubject to\n x >= 1\n x <= a");
    expect(snapToDegeneracy(model, "a", [0], [[REACH]])).toBeNull();
  });
});

describe("the case map of Example 4.3", () => {
  const model = readModel(text("4.3"));
  const grid = { origin: [-4, -4], across: [12, 0], up: [0, 12], columns: 48, rows: 40 };
  const map = caseMap(model, "b1", grid);
  const byGeometry = ([x, y]) => {
    if (x + y < 0) return "I,B,B";
    if (x + y > 8) return "B,B,I";
    return distance([x, y], [2, 2]) < Math.sqrt(8) ? "B,I,B" : "B,B,B";
  };

  it("gives each cell the cases that geometry predicts", () => {
    const centre = (cell) => [-4 + 0.25 * ((cell % 48) + 0.5001), -4 + 0.3 * (Math.floor(cell / 48) + 0.5003)];
    expect([...map.codes].map((code) => map.legend[code].join())).toEqual(
      [...map.codes].map((_, i) => byGeometry(centre(i))),
    );
  });

  it("has the circle and its two tangents as borders", () => {
    const offBorder = [([x, y]) => x + y, (b1) => distance(b1, [2, 2]) - Math.sqrt(8), ([x, y]) => x + y - 8];
    expect(map.borders.map(({ kind, block }) => `${kind} ${block}`)).toEqual([
      "degenerate 0",
      "degenerate 1",
      "degenerate 2",
    ]);
    for (const { block, points } of map.borders) {
      expect(Math.max(...points.map(offBorder[block]).map(Math.abs))).toBeLessThan(2e-4);
      const length = points.slice(1).reduce((sum, point, k) => sum + distance(point, points[k]), 0);
      expect(length / (block === 1 ? 2 * Math.PI * Math.sqrt(8) : 8 * Math.SQRT2)).toBeCloseTo(1, 1);
    }
    expect(map.borders[1].points.at(-1)).toEqual(map.borders[1].points[0]);
  });

  it("puts a label well inside each of the five regions", () => {
    expect(map.regions).toHaveLength(5);
    for (const { code, label } of map.regions) {
      for (const [dx, dy] of [...axes(2, 1), ...axes(2, -1)]) {
        expect(byGeometry([label[0] + dx, label[1] + dy])).toBe(map.legend[code].join());
      }
    }
  });

  it("is the same from tiles in any order", () => {
    const tiles = [caseTile(model, "b1", grid, 25, 40), caseTile(model, "b1", grid, 0, 25)];
    expect(caseMap(model, "b1", grid, tiles)).toEqual(map);
  });
});

it("a case map borders the values that have no solution", () => {
  const model = readModel("p = (0, 0)\nminimize x\nsubject to\n norm((x, y) - p) <= 1\n norm(x, y) <= 1");
  const grid = { origin: [-3, -3], across: [6, 0], up: [0, 6], columns: 12, rows: 12 };
  const { borders, codes } = caseMap(model, "p", grid);
  const ends = borders.filter(({ kind }) => kind === "end");
  expect(codes[0]).toBe(0);
  expect(ends).toHaveLength(1);
  for (const point of ends[0].points) expect(Math.hypot(...point)).toBeCloseTo(2, 1);
});

it("a case map tells where the multipliers jump: a fourth point on a circle that three hold", () => {
  const model = readModel(text("five-points"));
  const { t, x, y } = solve(model.problem).variables;
  const grid = { origin: [-2.4, 0.6], across: [1.4, 0], up: [0, 1.4], columns: 12, rows: 12 };
  const { borders } = caseMap(model, "b4", grid);
  const onCircle = borders.filter(({ points }) => points.every((b4) => Math.abs(distance(b4, [x, y]) - t) < 1e-3));
  expect(new Set(onCircle.map(({ kind }) => kind))).toEqual(new Set(["jump"]));
  for (const { points } of onCircle) {
    for (const b4 of points) expect(snapToDegeneracy(model, "b4", b4, axes(2, 0.02))).toBeNull();
  }
});

describe("slider marks", () => {
  it.each([
    ["3.6", 1],
    ["curvature", 3],
  ])("mark where W turns singular in %s, at exactly %d", (name, value) => {
    expect(sliderMarks(readModel(text(name)), "eps")).toEqual([
      expect.objectContaining({
        value,
        kind: "verdict",
        below: expect.objectContaining({ nature: "strict-local-minimiser" }),
        at: expect.objectContaining({ singular: true }),
        above: expect.objectContaining({ nature: "not-a-minimiser" }),
      }),
    ]);
  });

  it("mark each change of case, at a value that is degenerate", () => {
    const model = readModel(
      "h = 0 in [-3, 2]\nminimize norm((x1, x2, x3) - (h, 1, 1))^2\nsubject to\n (x1, x2, x3) in K",
    );
    const marks = sliderMarks(model, "h");
    expect(marks.map(({ kind, below, at, above }) => [kind, below.blocks, at.blocks, above.blocks].join())).toEqual([
      "case,0,0B,B",
      "case,B,B0,I",
    ]);
    for (const { value } of marks) expect(Math.abs(value)).toBeCloseTo(Math.SQRT2, 12);
  });

  it("mark where a linear program's solution jumps, and where it ends", () => {
    const model = readModel("a = 0.4 in [-1.1, 1.5]\nminimize (a - 1) x\nsubject to\n x >= 0\n x <= a");
    const marks = sliderMarks(model, "a");
    expect(marks.map(({ kind }) => kind)).toEqual(["solvability", "case"]);
    expect(marks.map(({ value }) => value)).toEqual([0, 1]);
  });
});
