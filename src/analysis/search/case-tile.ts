import type { Model } from "../../model/model.ts";
import { type BlockCase, blockCases } from "../cases.ts";
import { follow, moved, type Solved } from "./follow.ts";

/** A rectangle in the space of a point, cut into cells: `origin` is a corner, `across` and `up` are its whole sides. */
export interface Grid {
  readonly origin: readonly number[];
  readonly across: readonly number[];
  readonly up: readonly number[];
  readonly columns: number;
  readonly rows: number;
}

/** The cases at the centres of the cells in some rows of a grid. */
export interface CaseTile {
  readonly firstRow: number;
  /** Every block's case, for each code. Code 0, with no cases, marks where no solution was found. */
  readonly legend: BlockCase[][];
  /** Row by row, from `origin` on. */
  readonly codes: Uint16Array;
}

/** Round data puts borders through round positions. Cells are sampled this far off centre, to miss them. */
const OFF_CENTRE = [Math.SQRT2 * 1e-4, Math.PI * 1e-4];

/** The value of the point in a cell, which is numbered row · columns + column. */
export function cellValue({ origin, across, up, columns, rows }: Grid, cell: number): number[] {
  const [column, row] = [cell % columns, Math.floor(cell / columns)];
  return moved(origin, [across, up], [(column + 0.5 + OFF_CENTRE[0]) / columns, (row + 0.5 + OFF_CENTRE[1]) / rows]);
}

export const casesOf = (solved: Solved | null) => (solved ? blockCases(solved.problem, solved.point, 0) : []);

/** Numbers each distinct list of cases as it first appears. */
export function createLegend() {
  const legend: BlockCase[][] = [[]];
  const known = new Map([["", 0]]);
  const codeOf = (blocks: BlockCase[]): number => {
    const key = blocks.join();
    if (!known.has(key)) known.set(key, legend.push(blocks) - 1);
    return known.get(key) ?? 0;
  };
  return { legend, codeOf };
}

/** Solves the rows from `firstRow` up to `endRow`, to and fro, so that each solve starts from its neighbour's solution. */
export function caseTile(model: Model, name: string, grid: Grid, firstRow = 0, endRow = grid.rows): CaseTile {
  const solveAt = follow(model, name);
  const { legend, codeOf } = createLegend();
  const codes = new Uint16Array((endRow - firstRow) * grid.columns);
  let near: Solved | null = null;
  for (let row = firstRow; row < endRow; row++) {
    for (let k = 0; k < grid.columns; k++) {
      const column = row % 2 === 0 ? k : grid.columns - 1 - k;
      const solved = solveAt(cellValue(grid, row * grid.columns + column), near);
      codes[(row - firstRow) * grid.columns + column] = codeOf(casesOf(solved));
      near = solved ?? near;
    }
  }
  return { firstRow, legend, codes };
}
