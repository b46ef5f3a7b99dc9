import {
  type CaseMap,
  type CaseTile,
  caseMap,
  caseTile,
  choicesOfW,
  compareMethods,
  type Grid,
  type Point,
  readModel,
} from "../../../src/index.ts";
import { problemOf } from "../../worker/problem-of.ts";
import { thinned } from "./thin.ts";

interface MapRequest {
  readonly text: string;
  readonly name: string;
  readonly grid: Grid;
}

/** As a share of the map's width, about an eighth of a pixel. Every point of a border is drawn anew at each move. */
const BORDER_SLACK = 1.5e-4;

function mapOfCases({ text, name, grid, tiles }: MapRequest & { tiles?: CaseTile[] }): CaseMap {
  const map = caseMap(readModel(text), name, grid, tiles);
  const slack = BORDER_SLACK * Math.hypot(...grid.across);
  return { ...map, borders: map.borders.map((border) => ({ ...border, points: thinned(border.points, slack) })) };
}

function tileOfCases({ text, name, grid, band }: MapRequest & { band: readonly [number, number] }): CaseTile {
  return caseTile(readModel(text), name, grid, ...band);
}

function nearSolution({ text, point }: { text: string; point: Point }) {
  const problem = problemOf(text);
  return {
    choices: choicesOfW(problem, point),
    comparison: problem.cones.length > 0 ? compareMethods(problem, point) : null,
  };
}

export const complementarityTasks = { mapOfCases, tileOfCases, nearSolution };
