import type { DataPoint, Model } from "../../../src/index.ts";
import type { Handle, Picture } from "../../figure/figure.ts";
import { FONT } from "../../figure/scenery.ts";
import type { NamedPoint } from "../../figure/trail.ts";
import { length, type Vec3, vec3 } from "../../figure/vector.ts";
import { tuple } from "../../ui/numbers.ts";
import { variablesAt } from "../newton/course.ts";
import { pointName, upright } from "../newton/scene.ts";
import { type PlacedPoint, placePoints, pointHandle, type Shown } from "../problem/data-points.ts";
import { placeVariables, restrict } from "../problem/written-space.ts";
import { forcesOf } from "./forces.ts";
import type { Solution } from "./solution.ts";

export interface Scene {
  readonly picture: Picture;
  readonly description: string;
  readonly caveat?: string;
}

/** With more blocks than this, constraints and forces are a blur, and slow. */
const MOST_BLOCKS_DRAWN = 16;

/** The variables that a point's coordinates are compared with; without a point, the plane of a problem in two. */
function shownWith(model: Model, point: DataPoint | undefined): Shown | null {
  if (!point) return [null, 0, 1];
  return point.among && (point.among.length === 2 ? [null, ...point.among] : upright(model, point.among));
}

/** Whether the model has a picture besides its cones. */
export const hasDataPicture = ({ points, variables }: Model): boolean => points.length > 0 || variables.length === 2;

/** A point that is compared with no variables, such as a cost vector, is drawn alone in a space of its own. */
function alone(point: DataPoint): PlacedPoint {
  const coordinates = point.value.length === 2 ? [-1, 0, 1] : [0, 1, 2];
  return { point, coordinates, at: vec3(coordinates.map((i) => point.value[i] ?? 0)) };
}

const coordinateTex = (tex: string, i: number) => `${/[_^]/.test(tex) ? `(${tex})` : tex}_${i + 1}`;

/** The data, the solution and what holds it there, in the space of the chosen point. */
export function layOut({ model, kkt }: Solution, point: DataPoint | undefined) {
  const shown = shownWith(model, point);
  const data = shown ? placePoints(model, shown) : point ? [alone(point)] : [];
  const chosen = data.find((placed) => placed.point === point);
  const values = kkt && variablesAt(model, kkt.x);
  const drawn = shown && model.problem.cones.length <= MOST_BLOCKS_DRAWN ? shown : null;
  const written = model.written();
  const through = values ?? model.variables.map(() => 0);
  const sets = drawn ? restrict(written, drawn, through).sets : [];
  const solution = shown && values && placeVariables(shown, values);
  const named: NamedPoint[] = [
    ...data.map(pointName),
    ...(solution ? [{ at: solution, tex: "x^*", color: "x", priority: 9, size: FONT.point } as const] : []),
  ];
  const degenerate = kkt && !kkt.analysis.strictlyComplementary;
  const where = data.map(({ point }) => `${point.name} is at ${tuple(point.value)}. `).join("");
  return {
    data,
    chosen,
    solution,
    named,
    constraints: sets.map((set, i) => {
      const { block, G } = written.constraints[i];
      return { set, block, boundVaries: G[0].some((entry) => entry !== 0) };
    }),
    forces: drawn && kkt ? forcesOf(model.problem, kkt, drawn) : [],
    axisNames: shown
      ? shown.map((i) => (i === null ? "" : model.variables[i].latex))
      : (chosen?.coordinates ?? []).map((i) => (i < 0 ? "" : coordinateTex(point?.latex ?? "", i))),
    handles: data.map((placed): Handle => pointHandle(placed, degenerate && placed === chosen ? "degenerate" : "ink")),
    words: `${where}${kkt && values ? `The solution is ${tuple(values.slice(0, 6))}, with the cases ${kkt.analysis.blocks.join(", ")}.` : "There is no solution."}`,
  };
}

export type Layout = ReturnType<typeof layOut>;

export const longest = (vectors: readonly Vec3[]): number => Math.max(0, ...vectors.map(length));

export const forceTex = (block: number, count: number): string =>
  count > 1 ? `\\lambda^*_{${block + 1}}` : "\\lambda^*";
