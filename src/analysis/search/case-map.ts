import type { Model } from "../../model/model.ts";
import { type Border, borders } from "./borders.ts";
import { type CaseTile, caseTile, cellValue, createLegend, type Grid } from "./case-tile.ts";
import { patches } from "./regions.ts";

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
  const regions = patches(codes, columns)
    .filter(({ depth }) => depth >= LEAST_CLEARANCE)
    .sort((a, b) => b.cells - a.cells)
    .map(({ code, deepest, depth }) => ({ code, label: cellValue(grid, deepest), clearance: depth }));
  return { grid, legend, codes, borders: borders(model, name, grid, legend, codes), regions };
}
