import type { Model } from "../../model/model.ts";
import type { BlockCase } from "../cases.ts";
import { type CaseTile, casesOf, caseTile, cellValue, createLegend, type Grid } from "./case-tile.ts";
import { contours, type Edge } from "./contours.ts";
import { follow, moved, type Solved } from "./follow.ts";
import { patches } from "./regions.ts";

export interface Border {
  /** The block, counted from 0, that is degenerate along it; null where the solutions end. */
  readonly block: number | null;
  /** Values of the point along it. A closed border ends where it began. */
  readonly points: number[][];
}

export interface CaseRegion {
  readonly code: number;
  /** Where the region has most room for its label, and the radius of that room in cells. */
  readonly label: number[];
  readonly clearance: number;
}

export interface CaseMap extends Omit<CaseTile, "firstRow"> {
  readonly grid: Grid;
  readonly borders: Border[];
  /** The largest first. Two regions may have one code. */
  readonly regions: CaseRegion[];
}

/** On which side of a border some cases lie; undefined where that has no meaning. */
type Side = (blocks: BlockCase[]) => boolean | undefined;

/** A crossing is placed to within 2⁻¹¹ of a cell. */
const BISECTIONS = 10;

/** A patch with less room is a splinter of a region that tapers, and gets no label. */
const LEAST_CLEARANCE = 1;

/** Which cases hold as the point `name` ranges over a grid, from tiles that cover it; they are solved here if not given. */
export function caseMap(model: Model, name: string, grid: Grid, tiles = [caseTile(model, name, grid)]): CaseMap {
  const { columns, rows } = grid;
  const { legend, codeOf } = createLegend();
  const codes = new Uint16Array(columns * rows);
  for (const tile of tiles.toSorted((a, b) => a.firstRow - b.firstRow)) {
    const renumbered = tile.legend.map(codeOf);
    codes.set(
      tile.codes.map((code) => renumbered[code]),
      tile.firstRow * columns,
    );
  }
  const valueAt = (cell: number) => cellValue(grid, cell % columns, Math.floor(cell / columns));

  const solveAt = follow(model, name);
  let near: Solved | null = null;
  const crossing = (side: Side, [from, to]: Edge) => {
    const start = valueAt(from);
    const along = [valueAt(to).map((entry, i) => entry - start[i])];
    let fraction = 0.5;
    for (let k = 0; k < BISECTIONS; k++) {
      const solved = solveAt(moved(start, along, [fraction]), near);
      near = solved ?? near;
      fraction += (side(casesOf(solved)) === side(legend[codes[from]]) ? 1 : -1) / 2 ** (k + 2);
    }
    return moved(start, along, [fraction]);
  };

  const borders = sides(model).flatMap(({ block, side }) => {
    const ofCode = legend.map(side);
    if (!ofCode.includes(true) || !ofCode.includes(false)) return [];
    return contours(columns, rows, (cell) => ofCode[codes[cell]]).map((chain) => {
      const closed = chain[0].join() === chain[chain.length - 1].join();
      const points = chain.slice(closed ? 1 : 0).map((edge) => crossing(side, edge));
      return { block, points: closed ? [...points, points[0]] : points };
    });
  });
  const regions = patches(codes, columns)
    .filter(({ depth }) => depth >= LEAST_CLEARANCE)
    .sort((a, b) => b.cells - a.cells)
    .map(({ code, deepest, depth }) => ({ code, label: valueAt(deepest), clearance: depth }));
  return { grid, legend, codes, borders, regions };
}

/** η₁ changes sign where a block leaves case I, and η₂ where it leaves case 0. A half-line has only one of them. */
function sides({ problem }: Model): { block: number | null; side: Side }[] {
  const inCase = (block: number, which: BlockCase) => ({
    block,
    side: (blocks: BlockCase[]) => (blocks.length > 0 ? blocks[block] === which : undefined),
  });
  return [
    ...problem.cones.flatMap((size, i) => (size === 1 ? [inCase(i, "I")] : [inCase(i, "I"), inCase(i, "0")])),
    { block: null, side: (blocks) => blocks.length > 0 },
  ];
}
