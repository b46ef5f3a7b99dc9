import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { InputError } from "../../input/input-error.ts";
import { fromRows, fromTriplets, toRows } from "../sparse-matrix.ts";
import { eliminationTree, groupColumns } from "./elimination-tree.ts";
import { graphOf, inverseOf } from "./graph.ts";
import { analyseLdl } from "./ldl.ts";
import { minimumDegreeOrder } from "./minimum-degree.ts";
import { findSupernodes } from "./supernodes.ts";

function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Diagonally dominant within each sign, and so quasi-definite. */
function quasiDefinite(size, edges, random) {
  const signs = Int8Array.from({ length: size }, () => (random() < 0.5 ? 1 : -1));
  const diagonal = new Array(size).fill(1);
  const triplets = { row: [], column: [], value: [] };
  const add = (i, j, value) => {
    triplets.row.push(Math.min(i, j));
    triplets.column.push(Math.max(i, j));
    triplets.value.push(value);
  };
  for (const [i, j] of edges) {
    if (i === j) continue;
    add(i, j, 2 * random() - 1);
    if (signs[i] === signs[j]) for (const end of [i, j]) diagonal[end]++;
  }
  for (let i = 0; i < size; i++) add(i, i, signs[i] * diagonal[i]);
  return { upper: fromTriplets(size, size, triplets), signs };
}

const range = (length) => Array.from({ length }, (_, i) => i);
const pairs = (size, keep) => range(size).flatMap((j) => range(j).flatMap((i) => (keep(i, j) ? [[i, j]] : [])));
const grid = (side) =>
  range(side * side).flatMap((i) => [
    [i, i % side ? i - 1 : i],
    [i, i < side ? i : i - side],
  ]);

/** Between them these reach single columns, small and tiled supernodes, twins, and dense rows. */
const SHAPES = {
  scattered: (size, random) => pairs(size, () => random() < 3 / size),
  filling: (size, random) => pairs(size, () => random() < 0.15),
  full: (size) => pairs(size, () => true),
  banded: (size, random) => pairs(size, (i, j) => j - i < 7 && random() < 0.8),
  bordered: (size, random) => pairs(size, (i, j) => (i < size / 6 && random() < 0.95) || (j - i === 1 && j % 3 > 0)),
  twins: (size) => pairs(size, (i, j) => ((i >> 2) * (j >> 2)) % 7 === 1 || i >> 2 === j >> 2),
};

const matrices = fc
  .record({ size: fc.integer({ min: 1, max: 140 }), seed: fc.nat(), shape: fc.constantFrom(...Object.keys(SHAPES)) })
  .map(({ size, seed, shape }) => {
    const random = seeded(seed);
    return { size, random, ...quasiDefinite(size, SHAPES[shape](size, random), random) };
  });
const check = (property, numRuns) => fc.assert(fc.property(fc.noBias(matrices), property), { seed: 5, numRuns });

const symmetric = (upper) => toRows(upper).map((row, i, all) => row.map((value, j) => (j < i ? all[j][i] : value)));
const distance = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
const sum = (list) => list.reduce((total, value) => total + value, 0);

function times({ columns, columnStart, rowIndex, values }, x) {
  const y = new Float64Array(columns);
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      y[rowIndex[k]] += values[k] * x[j];
      if (rowIndex[k] !== j) y[j] += values[k] * x[rowIndex[k]];
    }
  }
  return y;
}

/** Elimination with the fill written out: in the given order, or else always of a node of least degree. */
function plainCounts(upper, order?) {
  const neighbours = symmetric(upper).map((row, i) => new Set(range(row.length).filter((j) => j !== i && row[j])));
  const left = new Set(range(upper.rows));
  return range(upper.rows).map((k) => {
    const pivot = order?.[k] ?? [...left].reduce((a, b) => (neighbours[b].size < neighbours[a].size ? b : a));
    left.delete(pivot);
    for (const i of neighbours[pivot]) {
      neighbours[i].delete(pivot);
      for (const j of neighbours[pivot]) if (j !== i) neighbours[i].add(j);
    }
    return neighbours[pivot].size;
  });
}

describe("the factorisation", () => {
  it("agrees with dense LU, also when it is used again with other values", () => {
    check(({ size, random, upper, signs }) => {
      const ldl = analyseLdl(upper, signs, { early: random() < 0.5 ? signs.map((sign) => sign + 1) : undefined });
      ldl.factor(upper.values.map(() => Number.NaN));
      expect(ldl.factor(upper.values)).toBe(0);
      const rhs = Float64Array.from({ length: size }, random);
      const expected = solve(new Matrix(symmetric(upper)), Matrix.columnVector([...rhs])).to1DArray();
      ldl.solve(rhs);
      expect(distance(rhs, expected)).toBeLessThan(1e-12);
    }, 300);
  });

  it("replaces and counts missing, tiny and wrong-signed pivots", () => {
    const diagonal = [0, 1e-9, 3, -4];
    const upper = fromRows(
      range(4).map((i) => range(4).map((j) => (i === j ? diagonal[i] : 0))),
      4,
    );
    const ldl = analyseLdl(upper, Int8Array.of(1, 1, -1, -1));
    expect(ldl.factor(upper.values, { threshold: 1e-8, replacement: 0.5 })).toBe(3);
    const rhs = Float64Array.of(1, 1, 1, 1);
    ldl.solve(rhs);
    expect([...rhs]).toEqual([2, 2, -2, -0.25]);
  });

  it("replaces a pivot that cancels, whatever the width of its supernode", () => {
    for (const size of range(100).slice(1)) {
      const upper = fromRows(
        range(size).map((i) => range(size).map((j) => (j < i ? 0 : 1))),
        size,
      );
      expect(analyseLdl(upper, new Int8Array(size).fill(1)).factor(upper.values)).toBe(size - 1);
    }
  });

  it("takes an empty matrix, and refuses what is not an upper triangle with its signs", () => {
    expect(analyseLdl(fromRows([], 0), new Int8Array(0)).factor(new Float64Array(0))).toBe(0);
    expect(() => analyseLdl(fromRows([[1], [1, 1]], 2), Int8Array.of(1, 1))).toThrow(/below the diagonal/);
    expect(() => analyseLdl(fromRows([[1, 1]], 2), Int8Array.of(1, 1))).toThrow(/square/);
    expect(() => analyseLdl(fromRows([[1]], 1), Int8Array.of(1, 1))).toThrow(/signs/);
  });

  it.each([
    [
      "an arrow",
      100_000,
      () =>
        range(100_000).flatMap((i) => [
          [i % 3, i],
          [i, i - (i % 2)],
        ]),
      8,
    ],
    ["a star", 10_000, () => range(10_000).map((i) => [0, i]), 3],
    ["a grid", 10_000, () => grid(100), 35],
  ])("keeps %s sparse", (_, size, edges, entriesPerRow) => {
    const random = seeded(1);
    const { upper, signs } = quasiDefinite(size, edges(), random);
    const ldl = analyseLdl(upper, signs);
    expect(ldl.entries / size).toBeLessThan(entriesPerRow);
    const x = Float64Array.from({ length: size }, random);
    const rhs = times(upper, x);
    ldl.factor(upper.values);
    ldl.solve(rhs);
    expect(distance(rhs, x)).toBeLessThan(1e-10);
  });
});

describe("the order", () => {
  it("has the column counts of plain elimination, and the same fill once grouped", () => {
    check(({ size, upper }) => {
      const graph = graphOf(upper);
      const order = minimumDegreeOrder(graph);
      const tree = eliminationTree(graph, order);
      const grouped = groupColumns(tree);
      expect([...grouped.order.toSorted()]).toEqual(range(size));
      expect([...tree.count]).toEqual(plainCounts(upper, order));
      expect(eliminationTree(graph, grouped.order)).toEqual(grouped);
    }, 60);
  });

  it("fills in about as little as exact minimum degree", () => {
    // Ties make either heuristic the better on a single matrix, so only the totals compare.
    let [approximate, exact] = [0, 0];
    check(({ upper }) => {
      const graph = graphOf(upper);
      approximate += sum(eliminationTree(graph, minimumDegreeOrder(graph)).count);
      exact += sum(plainCounts(upper));
    }, 60);
    expect(approximate / exact).toBeLessThan(1.02);
  });

  it("is stored with few zeros, however the columns group", () => {
    const random = seeded(4);
    const mesh = (size, reach) =>
      range(3 * size).map((k) => [k % size, Math.max(0, (k % size) - Math.floor(reach * random()))]);
    for (const edges of [grid(60), mesh(3600, 10), mesh(3600, 100), mesh(3600, 1000)]) {
      const graph = graphOf(quasiDefinite(3600, edges, random).upper);
      const tree = groupColumns(eliminationTree(graph, minimumDegreeOrder(graph)));
      const { count, firstColumn, rowStart } = findSupernodes(graph, tree);
      const below = range(count).map((s) => (firstColumn[s + 1] - firstColumn[s]) * (rowStart[s + 1] - rowStart[s]));
      expect(sum(below) / sum(tree.count)).toBeLessThan(1.15);
    }
  });

  it("puts early rows before the rows that they are coupled to", () => {
    const edges = grid(20);
    const { upper, signs } = quasiDefinite(400, edges, seeded(2));
    const early = signs.map((sign) => sign + 1);
    const position = inverseOf(analyseLdl(upper, signs, { early }).order);
    for (const [i, j] of edges) if (early[i] !== early[j]) expect(position[i] < position[j]).toBe(early[i] > 0);
  });

  it("is refused when the factor would not fit in memory", () => {
    const { upper } = quasiDefinite(
      11_000,
      range(11_000).map((i) => [0, i]),
      seeded(3),
    );
    expect(() => eliminationTree(graphOf(upper), Int32Array.from(range(11_000)))).toThrow(InputError);
  });
});
