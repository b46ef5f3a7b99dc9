import type { Model } from "../../model/model.ts";
import type { BlockCase } from "../cases.ts";
import { casesOf, cellValue, type Grid } from "./case-tile.ts";
import { contours, type Edge } from "./contours.ts";
import { type Follower, follow, jumps, moved, type Solved } from "./follow.ts";

export interface Border {
  /**
   * `degenerate`: a spectral value of s* passes through 0, strict complementarity fails, and a handle snaps.
   * `jump`: the KKT point is not unique on the border, and leaps from one case to another. `end`: the solutions end.
   */
  readonly kind: "degenerate" | "jump" | "end";
  /** The block, counted from 0, whose case changes; null for `end`. */
  readonly block: number | null;
  /** That block's case on a `degenerate` border; null on any other. */
  readonly case: BlockCase | null;
  /** Values of the point along it. A closed border ends where it began. */
  readonly points: number[][];
}

/** On which side of a border some cases lie; undefined where that has no meaning. */
type Side = (blocks: BlockCase[]) => boolean | undefined;

/** A crossing is placed to within 2⁻¹¹ of a cell. */
const BISECTIONS = 10;

/** Where borders touch, the solution jumps at a single point. A vote among neighbours keeps that from splitting them. */
const VOTE_RADIUS = 3;

/** The lines between the cells of different codes, through their crossings with the lines that join the cells. */
export function borders(model: Model, name: string, grid: Grid, legend: BlockCase[][], codes: Uint16Array): Border[] {
  const solveAt = follow(model, name);
  return sides(model).flatMap(({ block, side, on }) => {
    const ofCode = legend.map(side);
    if (!ofCode.includes(true) || !ofCode.includes(false)) return [];
    return contours(grid.columns, grid.rows, (cell) => ofCode[codes[cell]]).flatMap((chain) => {
      let near: Solved | null = null;
      const crossings = chain.map((edge) => {
        const isFirstSide = (solved: Solved | null) => side(casesOf(solved)) === ofCode[codes[edge[0]]];
        const found = crossing(solveAt, grid, edge, isFirstSide, near);
        near = found.solved;
        return found;
      });
      const pieces: Border[] = [];
      crossings.forEach(({ value }, k) => {
        const voters = crossings.slice(Math.max(0, k - VOTE_RADIUS), k + VOTE_RADIUS + 1);
        const leaps = 2 * voters.filter((voter) => voter.leaps).length > voters.length;
        const kind = block === null ? "end" : leaps ? "jump" : "degenerate";
        const last = pieces.at(-1);
        last?.points.push(value);
        if (last?.kind !== kind) pieces.push({ kind, block, case: kind === "degenerate" ? on : null, points: [value] });
      });
      return pieces.filter(({ points }) => points.length > 1);
    });
  });
}

function crossing(
  solveAt: Follower,
  grid: Grid,
  [from, to]: Edge,
  isFirstSide: (solved: Solved | null) => boolean,
  near: Solved | null,
) {
  const start = cellValue(grid, from);
  const along = [cellValue(grid, to).map((entry, i) => entry - start[i])];
  const first = solveAt(start, near);
  const wide = [first, solveAt(cellValue(grid, to), first ?? near)];
  const narrow = [...wide];
  let fraction = 0.5;
  for (let k = 0; k < BISECTIONS; k++) {
    const solved = solveAt(moved(start, along, [fraction]), narrow[0] ?? narrow[1]);
    const before = isFirstSide(solved);
    narrow[before ? 0 : 1] = solved;
    fraction += (before ? 1 : -1) / 2 ** (k + 2);
  }
  return { value: moved(start, along, [fraction]), leaps: jumps(wide, narrow), solved: narrow[0] ?? narrow[1] };
}

/** η₁ changes sign where a block leaves case I, and η₂ where it leaves case 0. A half-line has only one of them. */
function sides({ problem }: Model): { block: number | null; side: Side; on: BlockCase | null }[] {
  const inCase = (block: number, which: BlockCase, on: BlockCase) => ({
    block,
    on,
    side: (blocks: BlockCase[]) => (blocks.length > 0 ? blocks[block] === which : undefined),
  });
  return [
    ...problem.cones.flatMap((size, i) =>
      size === 1 ? [inCase(i, "I", "00")] : [inCase(i, "I", "B0"), inCase(i, "0", "0B")],
    ),
    { block: null, on: null, side: (blocks) => blocks.length > 0 },
  ];
}
