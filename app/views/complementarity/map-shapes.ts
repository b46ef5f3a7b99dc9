import type { BlockCase, Border, CaseMap } from "../../../src/index.ts";
import type { Raster, Shape } from "../../figure/figure.ts";
import { type Color, channels, type Palette } from "../../figure/palette.ts";
import { FONT, label, line, WIDTH } from "../../figure/scenery.ts";
import { distance, ellipse, length, mix, scale, unit, type Vec3, vec3 } from "../../figure/vector.ts";
import type { PlacedPoint } from "../problem/data-points.ts";

/** For a single block: blue in K, purple between, grey in −K, as s is coloured elsewhere. */
const TINTS: readonly Color[] = ["cone", "s", "polar", "lambda", "eigen"];
/** Of 255. The first and the third are pale colours, and need more. */
const ALPHAS = [38, 19, 34, 18, 19];
const LEVEL: Record<BlockCase, number> = { I: 0, B0: 0, B: 1, "00": 1, "0B": 2, "0": 2 };

/** Neighbouring regions differ in one block, which changes this sum by no multiple of 5: their tints differ. */
const tintOf = (blocks: readonly BlockCase[]): number =>
  blocks.reduce((sum, block, i) => sum + ((i % 4) + 1) * LEVEL[block], 0) % TINTS.length;

/** With more blocks than this a label lists only those that have a multiplier. */
const MOST_BLOCKS_LISTED = 6;
/** A region gets a label where it has room for a disc of this share of the map's width. */
const LEAST_ROOM = 0.028;

function regionTex(blocks: readonly BlockCase[]): string {
  if (blocks.length === 0) return "\\text{no solution}";
  if (blocks.length <= MOST_BLOCKS_LISTED) return blocks.join(",");
  return blocks.flatMap((block, i) => (block === "I" ? [] : [`${block}_{${i + 1}}`])).join(",") || "\\text{all }I";
}

const BORDER_STYLE: Record<Border["kind"], { color: Color; width: number; dash?: number }> = {
  degenerate: { color: "degenerate", width: 2.4 },
  jump: { color: "muted", width: WIDTH.thin, dash: 5 },
  end: { color: "muted", width: WIDTH.rim },
};

/** A border is named this share of the map's width from its start, if it is over twice as long. */
const NAMED_AFTER = 0.11;

function borderName(points: readonly Vec3[], tex: string, way: number): Shape[] {
  const steps = points.slice(1).map((p, i) => distance(points[i], p));
  if (steps.reduce((sum, step) => sum + step, 0) < 2 * way) return [];
  let [k, left] = [0, way];
  while (left > steps[k]) left -= steps[k++];
  const at = mix(points[k], points[k + 1], left / steps[k]);
  return [label(at, tex, "degenerateText", { size: FONT.axis - 2, priority: 3, clearance: 4 })];
}

/** A case map as a picture holds it. */
export interface MapShapes {
  readonly raster: Raster;
  readonly borders: readonly Shape[];
  /** Each region's cases, as far from these points as its room allows. */
  labels(busy: readonly Vec3[]): Shape[];
}

export function mapShapes(map: CaseMap, coordinates: PlacedPoint["coordinates"], palette: Palette): MapShapes {
  const { grid, legend, codes } = map;
  const place = (value: readonly number[]) => vec3(coordinates.map((i) => value[i] ?? 0));
  const [u, v] = [place(grid.across), place(grid.up)];
  const colours = legend.map((blocks) => [
    ...channels(palette[TINTS[tintOf(blocks)]]),
    blocks.length > 0 ? ALPHAS[tintOf(blocks)] : 0,
  ]);
  const words = new Uint32Array(Uint8ClampedArray.from(colours.flat()).buffer);
  const pixels = new Uint8ClampedArray(new Uint32Array(codes).map((code) => words[code]).buffer);
  const regions = map.regions
    .map(({ code, label: centre, clearance }) => {
      const [at, room] = [place(centre), (clearance * length(u)) / grid.columns];
      const around = ellipse(at, scale(unit(u), 0.55 * room), scale(unit(v), 0.55 * room), 8);
      return { tex: regionTex(legend[code]), room, places: [at, ...around] };
    })
    .filter(({ room }) => room >= LEAST_ROOM * length(u));
  return {
    raster: { kind: "raster", corner: place(grid.origin), u, v, columns: grid.columns, rows: grid.rows, pixels },
    borders: map.borders.flatMap((border) => {
      const { color, width, dash } = BORDER_STYLE[border.kind];
      const points = border.points.map(place);
      const name = border.case ? borderName(points, border.case, NAMED_AFTER * length(u)) : [];
      return [line(points, color, width, { dash }), ...name];
    }),
    labels: (busy) =>
      regions.map(({ tex, places }) => {
        const freedom = (p: Vec3) => Math.min(0.075 * length(u), ...busy.map((other) => distance(p, other)));
        const at = places.reduce((best, p) => (freedom(p) > freedom(best) ? p : best));
        return label(at, tex, "muted", { size: FONT.minor, priority: 4, clearance: 0 });
      }),
  };
}
