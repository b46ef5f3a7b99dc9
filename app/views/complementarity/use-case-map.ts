import { useMemo } from "react";
import type { CaseMap, Grid } from "../../../src/index.ts";
import { rowBands } from "../../worker/pool.ts";
import { type Refinement, useProgressive } from "../../worker/use-progressive.ts";
import type { Solution } from "./solution.ts";

/** A rectangle in the space of a point. */
export type Sheet = Pick<Grid, "origin" | "across" | "up">;

interface Question {
  readonly text: string;
  readonly name: string;
  readonly sheet: Sheet;
  /** Maps of one subject may stand in for each other while a new one is computed. */
  readonly subject: string;
  /** The order of W. */
  readonly order: number;
}

/** About the square root of each pass's number of cells. */
const SIZES = [28, 84, 200];
const CELLS_PER_TILE = 1500;
/** Up to this order of W a map gets all its cells. A solve costs about its cube, so beyond it they are fewer. */
const FULL_ORDER = 48;
const FEWEST_ACROSS = 10;

const REFINEMENT: Refinement<Question, CaseMap> = {
  sizes: SIZES,
  async compute({ text, name, sheet, order }, size, spread) {
    const share = Math.min(1, (FULL_ORDER / order) ** 1.5);
    const aspect = Math.sqrt(Math.hypot(...sheet.across) / Math.hypot(...sheet.up));
    const [columns, rows] = [aspect, 1 / aspect].map((side) =>
      Math.max(FEWEST_ACROSS, Math.round(share * size * side)),
    );
    const request = { text, name, grid: { ...sheet, columns, rows } };
    const bands = rowBands(columns, rows, share ** 2 * CELLS_PER_TILE).map((band) => ({ ...request, band }));
    const tiles = size === SIZES[0] ? undefined : await spread("tileOfCases", bands);
    const [map] = await spread("mapOfCases", [{ ...request, tiles }]);
    return map;
  },
};

/** The cases as the point `name` ranges over a sheet. Moving that point asks for nothing new. */
export function useCaseMap({ text, model }: Solution, name: string | undefined, sheet: Sheet | null) {
  const subject = `${model.structure} ${name}`;
  const others = [...model.sliders, ...model.points].filter((other) => other.name !== name).map(({ value }) => value);
  const key = JSON.stringify([subject, others, sheet]);
  const question = useMemo(() => {
    const { rows, columns } = model.problem.A;
    return name && sheet ? { text, name, sheet, subject, order: 2 * columns + rows } : null;
  }, [key]);
  const pass = useProgressive(REFINEMENT, question);
  const map = pass?.question.subject === subject ? pass.value : null;
  return { map, sharp: pass?.question === question && pass.sharp };
}
