import { type Box, boxAround, centreOf, diagonalOf, sidesOf, squareAround } from "../../figure/box.ts";
import { planeSection, pointOf } from "../../figure/convex-sets.ts";
import type { Handle, Shape } from "../../figure/figure.ts";
import { graph, graphFrame } from "../../figure/graph.ts";
import { levelCurves } from "../../figure/level-sets.ts";
import { CONE, dropLine, graphPaper } from "../../figure/scenery.ts";
import { spaceFrame, spaceOutline, spaceScenery } from "../../figure/space.ts";
import { type Moment, nameLabels, type Trail, trailNames, trailShapes } from "../../figure/trail.ts";
import { AXES, ORIGIN, scale, type Vec2, type Vec3 } from "../../figure/vector.ts";
import { tuple } from "../../ui/numbers.ts";
import { movePoint, placePoints, pointHandle, type Shown } from "../problem/data-points.ts";
import { placeVariables, planeOf, restrict, spaceOf } from "../problem/written-space.ts";
import { proofArrow, separatingWalls } from "./certificate-shapes.ts";
import { type Course, changeStart, variablesAt, withVariables } from "./course.ts";
import type { Shows } from "./layers.ts";
import { pointName, type Scene, upright, worthFraming } from "./scene.ts";

/** More constraints than this are a blur, and slow. */
const MOST_CONSTRAINTS_DRAWN = 40;

/** Moves the start's written variables to a place, by the least change of x. */
export function startAt({ model, iterates }: Course, shown: Shown, to: Vec3): number[] {
  return withVariables(model, iterates[0].x, shown, to);
}

export function variablesShown({ model }: Course, plane: Vec2 | null): Shown {
  if (model.variables.length !== 3) return planeOf(model, plane);
  const onGround = model.points.some(({ among }) => among?.length === 2);
  return onGround ? spaceOf(model) : upright(model, spaceOf(model));
}

/** The problem as it was written: whole with up to three variables, and otherwise in a plane through the current iterate. */
export function variablesScene(course: Course, plane: Vec2 | null, moment: Moment, shows: Shows): Scene {
  const { model, iterates } = course;
  const shown = variablesShown(course, plane);
  const flat = shown[0] === null;
  const onLine = model.variables.length === 1;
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
  const { certificate } = course.result;
  const place = (x: readonly number[]) => placeVariables(shown, variablesAt(model, x));
  const anchors = [
    ...data.map(({ at }) => at),
    points[0],
    ...(moment.solved ? points.slice(-1) : drawnSets.map((set) => pointOf(set, points[0]))),
    ...(certificate?.kind === "unbounded" ? [place(certificate.x)] : []),
  ];
  const framed = worthFraming(data.length > 1 ? anchors : [ORIGIN, ...anchors], points, centreOf(boxAround(anchors)));

  const objectiveShapes = (frame: Box, visible: Box): Shape[] => {
    if (onLine) return graph(objective, frame, visible, now);
    const [, width, depth] = sidesOf(visible);
    const corner: Vec3 = [0, visible.min[1], visible.min[2]];
    return levelCurves(objective, corner, scale(AXES[1], width), scale(AXES[2], depth), objective(now));
  };
  const planeShapes = (frame: Box, visible: Box): Shape[] => [
    ...graphPaper(visible, [names[1], names[2]]),
    ...planeSection(drawnSets, visible, CONE),
    ...(shows.levels ? objectiveShapes(frame, visible) : []),
  ];
  const spaceShapes = (frame: Box): Shape[] => [
    ...spaceScenery(frame, names, drawnSets, shows.levels ? { objective, through: now } : null),
    ...data.flatMap(({ at }) => (at[0] === 0 ? [] : dropLine(at, "ink", diagonalOf(frame)))),
  ];
  const proof = (frame: Box, visible: Box): Shape[] => {
    if (certificate?.kind === "infeasible") return separatingWalls(course, certificate.lambda, sets, visible, flat);
    return certificate
      ? proofArrow(place(certificate.x), place(certificate.direction), diagonalOf(frame) / 3, "better without end")
      : [];
  };

  return {
    picture: {
      key: `${model.structure} variables ${shown}`,
      // Asked for only when the picture is framed, and too costly to work out at every move.
      get wanted() {
        if (!flat) return spaceFrame(framed, drawnSets);
        const square = squareAround(boxAround(framed), data.length > 1 ? 1.4 : 2);
        return onLine ? graphFrame(square) : square;
      },
      flat: flat ? "top" : undefined,
      angles: drawnSets.length > 2 ? [24, 24] : undefined,
      outline: flat ? undefined : spaceOutline,
      build(frame, visible) {
        const size = diagonalOf(frame);
        const { lines = [], dots = [] } = shows.x ? trailShapes(trail, moment, size, flat ? null : 0) : {};
        const named = [...(shows.x ? trailNames(trail, moment, size) : []), ...data.map(pointName)];
        return {
          shapes: [
            ...(flat ? planeShapes(frame, visible) : spaceShapes(frame)),
            ...proof(frame, visible),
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
    description: `The constraints and the ${onLine ? "graph" : "level sets"} of the objective, with the path of the variables. At step ${moment.step} they are ${tuple(values[moment.step])}.`,
    caveat:
      model.variables.length > 3
        ? "A plane section through the current iterate. The path is its shadow."
        : onLine && shows.levels
          ? "The objective's graph is stretched upright to fit."
          : undefined,
    onMove(move) {
      const point = data.find(({ point }) => point.name === move.name);
      if (point) movePoint(point, move);
      else changeStart("x", startAt(course, shown, move.to), move.gesture);
    },
  };
}
