import { type Basins, joinBasins, type StartSheet } from "../../../../src/index.ts";
import { rowBands } from "../../../worker/pool.ts";
import type { RunRequest } from "../../../worker/run-task.ts";
import type { Refinement } from "../../../worker/use-progressive.ts";
import type { Course } from "../course.ts";
import { NAMED_ATTRACTORS } from "./paint.ts";
import { type Chart, type Pane, sheetOf } from "./plane.ts";

/** A plane of starts to be coloured. */
export interface Survey {
  /** Equal for two surveys with the same answer, wherever in the plane the current start is. */
  readonly key: string;
  /** The picture and the part of the start that it belongs to. */
  readonly subject: string;
  readonly request: RunRequest;
  readonly chart: Chart;
  readonly pane: Pane;
  readonly sheet: StartSheet;
}

const FINEST = 256;
/** Past this n + m the grid shrinks as the cost of a solve grows, down to `COARSEST`. */
const FINEST_UP_TO = 20;
const COARSEST = 32;
/** Moving a start within the plane leaves rounding of about this share of the sheet in its other entries. */
const KEY_RESOLUTION = 1e-9;

/** The request as the worker reads it: without convexity there is no interior-point method. */
export function requestOf({ request: { text, options } }: Course): RunRequest {
  return { text, options: options.method === "interior-point" ? { ...options, method: "safeguarded" } : options };
}

export function surveyOf(course: Course, subject: string, chart: Chart, pane: Pane): Survey {
  const sheet = sheetOf(chart, pane);
  const { structure, sliders, points } = course.model;
  const request = requestOf(course);
  const numbers = Object.values(sheet).flatMap(({ x, mu, lambda }) => [...x, ...mu, ...lambda]);
  const unit = KEY_RESOLUTION * 10 ** Math.round(Math.log10(Math.hypot(...pane.u)));
  const data = [...sliders, ...points].map(({ value }) => value);
  const key = JSON.stringify([
    subject,
    structure,
    data,
    request.options,
    unit,
    numbers.map((v) => Math.round(v / unit)),
  ]);
  return { key, subject, request, chart, pane, sheet };
}

export const SURVEYING: Refinement<Survey, Basins> = {
  sizes: [FINEST / 8, (3 * FINEST) / 8, FINEST],
  async compute({ request, sheet }, wanted, spread) {
    const unknowns = sheet.corner.x.length + sheet.corner.mu.length;
    const share = Math.max(COARSEST / FINEST, Math.min(1, FINEST_UP_TO / unknowns));
    const size = Math.round(share * wanted);
    const inputs = rowBands(size, size, 1024 * share ** 2).map((rows) => ({ ...request, sheet, size, rows }));
    return joinBasins(await spread("basinBand", inputs), sheet, NAMED_ATTRACTORS);
  },
};
