import { type Analysis, type BlockCase, isDegenerate } from "../../../src/index.ts";
import type { Color } from "../../figure/palette.ts";
import { FONT, WIDTH } from "../../figure/scenery.ts";
import type { Vec2 } from "../../figure/vector.ts";
import type { Drawing, Mark } from "../../render/drawing.ts";
import type { Size } from "../../render/lens.ts";
import { type LabelRequest, type Measure, placeLabels } from "../../render/place-labels.ts";
import { caseTex } from "../complementarity/cases.ts";
import { exactValues } from "./blocks.ts";

const MARGIN = { left: 58, right: 20, top: 8, bottom: 26 };
/** Between 0 and the smallest value, and beyond the largest, as shares of the decades between them. */
const [GAP, SPARE] = [0.18, 0.06];
/** Blocks that fall in one square of this many pixels are one dot. */
const CELL_PIXELS = 3;
const TICK_PIXELS = { across: 64, up: 30 };

/** As the Newton view colours s by its region. */
export const colorOf = (block: BlockCase): Color =>
  isDegenerate(block) ? "degenerate" : block === "I" ? "x" : block === "0" ? "muted" : "s";

/** Logarithmic on both sides of an exact 0. It maps the values into [−1, 1]. */
function signedScale(values: readonly number[]) {
  const decades = values.filter(Boolean).map((value) => Math.log10(Math.abs(value)));
  const low = Math.floor(decades.reduce((a, b) => Math.min(a, b), decades[0] ?? 0));
  const high = Math.ceil(decades.reduce((a, b) => Math.max(a, b), low + 1));
  const perDecade = 1 / ((high - low) * (1 + GAP + SPARE));
  return {
    share: (value: number) =>
      value && Math.sign(value) * (Math.log10(Math.abs(value)) - low + GAP * (high - low)) * perDecade,
    /** Powers of ten at least `apart` from each other and from 0. */
    ticks(apart: number): [value: number, tex: string][] {
      const ticks: [number, string][] = [[0, "0"]];
      for (let k = high; k >= low; k -= Math.ceil(apart / perDecade)) {
        const tex = k === 0 ? "1" : k === 1 ? "10" : `10^{${k}}`;
        if (this.share(10 ** k) > 0.7 * apart) ticks.push([10 ** k, tex], [-(10 ** k), `-${tex}`]);
      }
      return ticks;
    },
  };
}

/** Every block at (η₁, η₂), over the regions of the three strict cases. `places` has each block's pixel. */
export function drawScatter(analysis: Analysis, size: Size, measure: Measure): { drawing: Drawing; places: Vec2[] } {
  const values = exactValues(analysis);
  const scale = signedScale(values.flat());
  const half = [(size.width - MARGIN.left - MARGIN.right) / 2, (size.height - MARGIN.top - MARGIN.bottom) / 2];
  const at = (a: number, b: number): Vec2 => [MARGIN.left + half[0] * (1 + a), MARGIN.top + half[1] * (1 - b)];
  const path = (...corners: number[]) => corners.flatMap((a, i) => (i % 2 ? [] : [at(a, corners[i + 1])]));
  const fill = (points: Vec2[], color: Color, opacity: number): Mark => ({ kind: "fill", points, color, opacity });
  const rule = (points: Vec2[], color: Color, width: number, opacity = 1): Mark => {
    return { kind: "stroke", points, color, width, opacity };
  };
  const text = (place: Vec2, tex: string, priority: number, more?: Partial<LabelRequest>): LabelRequest => {
    return { at: place, tex, priority, side: [0, 1], clearance: 0, color: "muted", size: FONT.tick + 1, ...more };
  };
  const across = scale.ticks(TICK_PIXELS.across / half[0]).map(([value, tex]) => [scale.share(value), tex] as const);
  const up = scale.ticks(TICK_PIXELS.up / half[1]).map(([value, tex]) => [scale.share(value), tex] as const);

  const places = values.map(([lower, upper]) => at(scale.share(lower), scale.share(upper)));
  const cells = new Map<string, { at: Vec2; iterate: number; count: number }>();
  places.forEach((place, block) => {
    const key = `${Math.round(place[0] / CELL_PIXELS)} ${Math.round(place[1] / CELL_PIXELS)} ${analysis.blocks[block]}`;
    const cell = cells.get(key) ?? { at: place, iterate: block, count: 0 };
    cell.count++;
    cells.set(key, cell);
  });
  const targets = [...cells.values()];
  const marks: Mark[] = [
    fill(path(0, 0, 0, 1, 1, 1), "cone", 0.16),
    fill(path(0, 0, -1, 0, -1, 1, 0, 1), "s", 0.07),
    fill(path(0, 0, -1, 0, -1, -1), "polar", 0.14),
    ...across.map(([a]) => rule(path(a, -1, a, 1), "axis", WIDTH.hair, 0.22)),
    ...up.map(([b]) => rule(path(-1, b, 1, b), "axis", WIDTH.hair, 0.22)),
    rule(path(-1, -1, 1, 1), "axis", WIDTH.hair),
    rule(path(-1, 0, 0, 0, 0, 1), "degenerate", WIDTH.rim),
    ...targets.map(({ at, iterate, count }): Mark => {
      const block = analysis.blocks[iterate];
      const radius = (isDegenerate(block) ? 4.2 : 2.6) + 0.8 * Math.log10(count);
      return { kind: "disc", at, radius, color: colorOf(block), opacity: 1 - 0.45 ** count };
    }),
  ];
  const name = (block: BlockCase, a: number, b: number) =>
    text(at(a, b), caseTex(block), 5, { size: FONT.minor, color: colorOf(block) });
  const axisName = { size: FONT.axis, color: "ink" } as const;
  const requests = [
    text([size.width - 16, size.height - 13], "\\eta_1", 9, axisName),
    text([12, MARGIN.top + half[1]], "\\eta_2", 9, axisName),
    ...across.map(([a, tex]) => text([at(a, 0)[0], size.height - 12], tex, 7)),
    ...up.map(([b, tex]) => text([MARGIN.left - 7 - (measure(tex).width * (FONT.tick + 1)) / 2, at(0, b)[1]], tex, 8)),
    name("I", 0.14, 0.8),
    name("B", -0.9, 0.2),
    name("0", -0.9, -0.25),
  ];
  return { drawing: { ...size, marks, labels: placeLabels(requests, [], size, measure), targets }, places };
}
