import { clipLine, clipPolygon, hull, type Side } from "../figure/clip.ts";
import type { Dot, Figure, Label, Line, Raster, Surface } from "../figure/figure.ts";
import type { Color } from "../figure/palette.ts";
import { along, gap, isFinitePoint, type Vec2, type Vec3 } from "../figure/vector.ts";
import { type Drawing, type Mark, markerMarks } from "./drawing.ts";
import { sidesOfView } from "./frustum.ts";
import type { Lens } from "./lens.ts";
import { type LabelRequest, type Measure, placeLabels } from "./place-labels.ts";

export interface FlattenOptions {
  readonly measure: Measure;
  /** A factor on line widths, dots and type, for thumbnails and projectors. */
  readonly weight?: number;
}

/** How far inside the stage the arrow towards an unseen point stands. */
const EDGE_INSET = 14;
const HANDLE_RADIUS = 8;
/** The radius of a handle's halo, and of the ring around two that coincide. */
const HALO = { disc: 19, ring: 31 };

/** Projects a figure. Arrowheads, clipping and the places of labels are decided here, once for all renderers. */
export function flatten(figure: Figure, lens: Lens, { measure, weight = 1 }: FlattenOptions): Drawing {
  const sides = sidesOfView(lens);
  const marks: Mark[] = [];
  const rasters: Raster[] = [];
  const requests: LabelRequest[] = [];
  const targets: { at: Vec2; iterate: number }[] = [];
  const addDot = (dot: Dot) => {
    const place = locate(dot.at, lens, dot.from);
    if (!place || (place.heading && dot.iterate === undefined)) return;
    if (dot.iterate !== undefined) targets.push({ at: place.at, iterate: dot.iterate });
    if (place.heading) marks.push(arrowhead(place.at, place.heading, 15 * weight, dot.color, dot.opacity ?? 1));
    else marks.push(...markerMarks(place.at, dot.radius * weight, dot.color, dot.opacity, dot.marker));
  };
  for (const shape of figure.shapes) {
    if (shape.kind === "line" || shape.kind === "surface") marks.push(...retainedMarks(shape, lens, sides, weight));
    else if (shape.kind === "dot") addDot(shape);
    else if (shape.kind === "label") requests.push(...labelRequest(shape, lens, weight));
    else if (shape.kind === "raster") rasters.push(shape);
    else {
      const points = clipPolygon(shape.points, sides).map(lens.project);
      if (points.length > 2) marks.push({ kind: "fill", points, color: shape.color, opacity: shape.opacity ?? 1 });
    }
  }
  for (const { at, color } of figure.handles) addDot({ kind: "dot", at, color, radius: HANDLE_RADIUS });
  const grips = figure.handles.map(({ at }) => lens.project(at));
  const clearOfGrips = (request: LabelRequest): LabelRequest => {
    const stacked = grips.filter((at) => gap(at, request.at) < 2).length;
    const clearance = Math.max(request.clearance, stacked > 1 ? HALO.ring : HALO.disc);
    return stacked && request.clearance ? { ...request, clearance } : request;
  };
  const labels = placeLabels(requests.map(clearOfGrips), marks, lens, measure);
  return { width: lens.width, height: lens.height, marks, labels, targets, space: { lens, rasters } };
}

/** Where a point is on the stage or, with the heading towards it, where the way to it leaves the stage. */
export function locate(p: Vec3, lens: Lens, from?: Vec3): { at: Vec2; heading?: Vec2 } | null {
  if (!isFinitePoint(p)) return null;
  const at = lens.project(p);
  if (lens.depth(p) > 0.05 && at[0] >= 0 && at[0] <= lens.width && at[1] >= 0 && at[1] <= lens.height) return { at };
  const middle = lens.pick([lens.width / 2, lens.height / 2], lens.target, lens.toward) ?? lens.target;
  const walls = sidesOfView(lens, -EDGE_INSET);
  const way = ((from && clipLine([from, p], walls)[0]) ?? clipLine([middle, p], walls)[0])?.map(lens.project);
  return way ? { at: way[1], heading: direction(way[0], way[1]) } : null;
}

function direction(from: Vec2, to: Vec2): Vec2 {
  const size = gap(from, to) || 1;
  return [(to[0] - from[0]) / size, (to[1] - from[1]) / size];
}

function arrowhead([x, y]: Vec2, [dx, dy]: Vec2, size: number, color: Color, opacity: number): Mark {
  const barb = (side: number): Vec2 => [x - size * (dx + side * dy), y - size * (dy - side * dx)];
  return { kind: "fill", points: [[x, y], barb(0.4), barb(-0.4)], color, opacity };
}

const retained = new WeakMap<Line | Surface, { lens: Lens; weight: number; marks: Mark[] }>();

/** A shape that is kept from one figure to the next keeps its marks, so that renderers can tell that they are unchanged. */
function retainedMarks(shape: Line | Surface, lens: Lens, sides: readonly Side[], weight: number): Mark[] {
  const known = retained.get(shape);
  if (known?.lens === lens && known.weight === weight) return known.marks;
  const marks = shape.kind === "line" ? lineMarks(shape, lens, sides, weight) : surfaceMarks(shape, lens, sides);
  retained.set(shape, { lens, weight, marks });
  return marks;
}

function lineMarks(line: Line, lens: Lens, sides: readonly Side[], weight: number): Mark[] {
  if (line.points.length === 0) return [];
  const { color, opacity = 1 } = line;
  const style = { kind: "stroke", color, opacity, width: line.width * weight, dash: line.dash } as const;
  const whole = line.points.every((p) => sides.every((side) => side(p) >= 0));
  const pieces = whole ? [line.points] : clipLine(line.closed ? [...line.points, line.points[0]] : line.points, sides);
  return pieces.flatMap((piece): Mark[] => {
    const points = piece.map(lens.project);
    if (!line.arrow || piece.at(-1) !== line.points.at(-1)) return [{ ...style, points, closed: whole && line.closed }];
    const [from, to] = points.slice(-2);
    const room = gap(from, to) - (line.inset ?? 0) * weight;
    if (room < 3) return [];
    const heading = direction(from, to);
    const head = Math.min(4 * weight + 3.4 * style.width, 0.8 * room);
    const reach = (t: number): Vec2 => [from[0] + t * heading[0], from[1] + t * heading[1]];
    return [
      { ...style, points: [...points.slice(0, -1), reach(room - head)] },
      arrowhead(reach(room), heading, head, color, opacity),
    ];
  });
}

function surfaceMarks(surface: Surface, lens: Lens, [near]: readonly Side[]): Mark[] {
  const seen = (points: readonly Vec3[]) => points.filter((p) => near(p) >= 0).map(lens.project);
  const silhouette = hull(seen(surface.rings.flat()));
  if (silhouette.length < 2) return [];
  const { color, opacity = 1 } = surface;
  const mouth = surface.open ? seen(surface.rings[surface.rings.length - 1]) : null;
  return [
    { kind: "skin", silhouette, mouth, surface, color, opacity },
    {
      kind: "stroke",
      points: silhouette,
      closed: true,
      color: surface.outline,
      width: 1.2,
      opacity: Math.min(1, 3 * opacity),
    },
  ];
}

function labelRequest(label: Label, lens: Lens, weight: number): LabelRequest[] {
  const place = locate(along(label.at, lens.right, -(label.leftBy ?? 0)), lens);
  if (!place || (place.heading && !label.sticky)) return [];
  const side: Vec2 = label.awayFrom ? direction(lens.project(label.awayFrom), place.at) : [0.8, -0.6];
  const { tex, color, priority, clearance = 11 } = label;
  // Type shrinks less than lines do, to stay legible on a phone.
  const size = Math.max(label.size * weight, Math.min(label.size, 11));
  return [{ at: place.at, side, tex, color, priority, size, clearance: clearance * weight }];
}
