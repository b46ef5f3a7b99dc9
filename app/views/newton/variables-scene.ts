import { type Box, boxAround, centreOf, diagonalOf, sidesOf, squareAround } from "../../figure/box.ts";
import { type ConicSet, planeIn, planeSection, sheet, solid } from "../../figure/convex-sets.ts";
import type { Handle, Shape } from "../../figure/figure.ts";
import { levelCurves } from "../../figure/level-sets.ts";
import { axes, CONE, type ConeStyle, dropLine, graphPaper, groundDisc, POLAR } from "../../figure/scenery.ts";
import { type Moment, nameLabels, type Trail, trailNames, trailShapes } from "../../figure/trail.ts";
import { AXES, add, dot, ellipse, ORIGIN, scale, subtract, type Vec2, type Vec3, vec3 } from "../../figure/vector.ts";
import { tuple } from "../../ui/numbers.ts";
import { movePoint, placePoints, pointHandle, type Shown } from "../problem/data-points.ts";
import { placeVariables, planeOf, restrict, spaceOf } from "../problem/written-space.ts";
import { type Course, changeStart, variablesAt } from "./course.ts";
import type { Shows } from "./layers.ts";
import { pointName, type Scene, worthFraming } from "./scene.ts";

/** More constraints than this are a blur, and slow. */
const MOST_CONSTRAINTS_DRAWN = 40;

/** A box from the ground up past the points, at least half as high as it is wide. */
function spaceFrame(points: readonly Vec3[]): Box {
  const box = boxAround([...points, ORIGIN]);
  const ground = squareAround(box, 1.25);
  const half = Math.max(sidesOf(ground)[1], sidesOf(box)[0]) / 2;
  const [, a, b] = centreOf(ground);
  const low = 1.1 * box.min[0];
  return { min: [low, a - half, b - half], max: [Math.max(1.15 * box.max[0], low + half), a + half, b + half] };
}

const spaceOutline = (frame: Box): Vec3[] => {
  const [, a, b] = centreOf(frame);
  const radius = 0.72 * sidesOf(frame)[1];
  const ring = (up: number) => ellipse([up, a, b], scale(AXES[1], radius), scale(AXES[2], radius), 24);
  return [...ring(frame.min[0]), ...ring(frame.max[0])];
};

function constraintShapes(sets: readonly ConicSet[], frame: Box): Shape[] {
  const style: ConeStyle = {
    ...CONE,
    strength: sets.length > 3 ? 0.55 : sets.length > 1 ? 0.75 : 1,
    bare: sets.length > 3,
  };
  return sets.flatMap((set) => solid(set, frame, set.kind === "equation" ? { ...POLAR, strength: 1 } : style));
}

/** An affine objective's level set is a plane. Any other is shown by its curves on an upright sheet through the point. */
function spaceLevels(f: (p: Vec3) => number, frame: Box, through: Vec3): Shape[] {
  const [height, width] = sidesOf(frame);
  const level = f(through);
  const slope = vec3(AXES.map((axis) => (f(add(through, scale(axis, width))) - level) / width));
  const probes: Vec3[] = [
    [-0.7, 0.3, 0.9],
    [0.4, -0.8, -0.5],
  ];
  const noise = 1e-9 * (Math.abs(level) + width * Math.hypot(...slope));
  if (probes.every((d) => Math.abs(f(add(through, scale(d, width))) - level - width * dot(slope, d)) <= noise)) {
    return sheet(planeIn(frame, slope, -dot(slope, through)), { fill: "polar", stroke: "muted", strength: 0.6 });
  }
  return levelCurves(f, [frame.min[0], frame.min[1], through[2]], scale(AXES[0], height), scale(AXES[1], width), level);
}

/** Moves the start's written variables to a place, by the least change of x. */
function startAt({ model, iterates }: Course, shown: Shown, to: Vec3): number[] {
  const x = [...iterates[0].x];
  shown.forEach((variable, axis) => {
    if (variable === null) return;
    const { indices, weights } = model.problem.variables[variable];
    const change = (to[axis] - variablesAt(model, x)[variable]) / Math.hypot(...weights) ** 2;
    indices.forEach((index, i) => {
      x[index] = indices.length === 1 ? to[axis] / weights[0] : x[index] + change * weights[i];
    });
  });
  return x;
}

export const variablesShown = ({ model }: Course, plane: Vec2 | null): Shown =>
  model.variables.length === 3 ? spaceOf(model) : planeOf(model, plane);

/** The problem as it was written: whole with three variables, and otherwise in a plane through the current iterate. */
export function variablesScene(course: Course, plane: Vec2 | null, moment: Moment, shows: Shows): Scene {
  const { model, iterates } = course;
  const shown = variablesShown(course, plane);
  const flat = shown[0] === null;
  const values = iterates.map(({ x }) => variablesAt(model, x));
  const points = values.map((v) => placeVariables(shown, v));
  const now = points[moment.step];
  const { objective, sets } = restrict(model.written(), shown, values[moment.step]);
  const drawnSets = shows.constraints ? sets.slice(0, MOST_CONSTRAINTS_DRAWN) : [];
  const data = placePoints(model, shown);
  const trail: Trail = { symbol: "x", color: "x", points };
  const names = shown.map((i) => (i === null ? "" : model.variables[i].latex));
  const axesShown = [0, 1, 2].filter((axis) => shown[axis] !== null);
  const start: Handle = {
    name: "x0",
    description: `The start x0 at ${tuple(values[0])}`,
    at: points[0],
    color: "x",
    axes: axesShown,
  };
  const anchors = [...data.map(({ at }) => at), points[0], ...(moment.solved ? points.slice(-1) : [])];
  const framed = worthFraming(data.length > 1 ? anchors : [ORIGIN, ...anchors], points, centreOf(boxAround(anchors)));

  const planeShapes = (visible: Box): Shape[] => {
    const [, width, depth] = sidesOf(visible);
    const corner: Vec3 = [0, visible.min[1], visible.min[2]];
    return [
      ...graphPaper(visible, [names[1], names[2]]),
      ...planeSection(drawnSets, visible, CONE),
      ...(shows.levels
        ? levelCurves(objective, corner, scale(AXES[1], width), scale(AXES[2], depth), objective(now))
        : []),
    ];
  };
  const spaceShapes = (frame: Box): Shape[] => {
    const [, a, b] = centreOf(frame);
    const reach = scale(sidesOf(frame), 0.2);
    return [
      ...groundDisc([0, a, b], 0.8 * sidesOf(frame)[1]),
      ...constraintShapes(drawnSets, frame),
      ...(shows.levels ? spaceLevels(objective, frame, now) : []),
      ...axes(ORIGIN, subtract(add(frame.max, reach), [0, reach[1] / 2, reach[2] / 2]), names),
      ...data.flatMap(({ at }) => (at[0] === 0 ? [] : dropLine(at, "ink", diagonalOf(frame)))),
    ];
  };

  return {
    picture: {
      key: `${model.structure} variables ${shown}`,
      wanted: flat ? squareAround(boxAround(framed), data.length > 1 ? 1.4 : 2) : spaceFrame(framed),
      flat: flat ? "top" : undefined,
      outline: flat ? undefined : spaceOutline,
      build(frame, visible) {
        const size = diagonalOf(frame);
        const { lines = [], dots = [] } = shows.x ? trailShapes(trail, moment, size, flat ? null : 0) : {};
        const named = [...(shows.x ? trailNames(trail, moment, size) : []), ...data.map(pointName)];
        return {
          shapes: [
            ...(flat ? planeShapes(visible) : spaceShapes(frame)),
            ...lines,
            ...dots,
            ...nameLabels(named, size, centreOf(frame)),
          ],
          handles: [
            ...data.map((point) => pointHandle(point)),
            ...(course.startsAsTold && shows.x && axesShown.length > 0 ? [start] : []),
          ],
        };
      },
    },
    description: `The constraints and the level sets of the objective, with the path of the variables. At step ${moment.step} they are ${tuple(values[moment.step])}.`,
    caveat:
      model.variables.length > 3 ? "A plane section through the current iterate. The path is its shadow." : undefined,
    onMove(move) {
      const point = data.find(({ point }) => point.name === move.name);
      if (point) movePoint(point, move);
      else changeStart("x", startAt(course, shown, move.to), move.gesture);
    },
  };
}
