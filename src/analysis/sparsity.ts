import { derivative, type Tie } from "../cone/subdifferential.ts";
import { fromRows, type SparseMatrix } from "../linalg/sparse-matrix.ts";
import { hessianAt } from "../problem/objective.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { blockDifferences } from "./cases.ts";

export interface Sparsity {
  /** W has this many rows and columns, and a cell covers `perCell` of each. */
  readonly order: number;
  readonly perCell: number;
  /** How many entries each cell holds, row by row. */
  readonly cells: Float64Array;
  readonly entries: number;
}

/**
 * Where W has entries at a point, counted on a grid of at most `side` × `side` cells without forming W. A block of V
 * that is neither 0 nor I counts as full.
 */
export function sparsityOfW(problem: Problem, point: Point, side: number, tie?: Tie): Sparsity {
  const { objective, A, cones } = problem;
  const { rows: m, columns: n } = A;
  const order = 2 * n + m;
  const perCell = Math.max(1, Math.ceil(order / side));
  const width = Math.ceil(order / perCell);
  const cells = new Float64Array(width * width);
  const cellOf = (index: number) => Math.floor(index / perCell);
  const mark = (i: number, j: number) => cells[cellOf(i) * width + cellOf(j)]++;
  const diagonal = (i: number, j: number, size: number) => {
    for (let k = 0; k < size; k++) mark(i + k, j + k);
  };
  const square = (i: number, j: number, size: number) => {
    const within = (cell: number, from: number) =>
      Math.min((cell + 1) * perCell, from + size) - Math.max(cell * perCell, from);
    for (let row = cellOf(i); row <= cellOf(i + size - 1); row++) {
      for (let column = cellOf(j); column <= cellOf(j + size - 1); column++) {
        cells[row * width + column] += within(row, i) * within(column, j);
      }
    }
  };

  const hessian = objective.kind === "quadratic" ? objective.Q : fromRows(hessianAt(problem, point.x), n);
  if (hessian) eachEntry(hessian, mark);
  eachEntry(A, (i, j) => {
    mark(n + i, j);
    mark(j, n + i);
  });
  diagonal(0, n + m, n);
  let offset = 0;
  blockDifferences(problem, point).forEach((s, block) => {
    const { kind } = derivative(s, tie);
    const fill = kind === "mixed" ? square : diagonal;
    if (kind !== "identity") fill(n + m + offset, offset, cones[block]);
    if (kind !== "zero") fill(n + m + offset, n + m + offset, cones[block]);
    offset += cones[block];
  });
  diagonal(n + m + offset, n + m + offset, problem.free);
  return { order, perCell, cells, entries: cells.reduce((sum, count) => sum + count, 0) };
}

function eachEntry({ columns, columnStart, rowIndex, values }: SparseMatrix, visit: (i: number, j: number) => void) {
  for (let j = 0; j < columns; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) if (values[k] !== 0) visit(rowIndex[k], j);
  }
}
