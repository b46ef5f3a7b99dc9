import { blockOffsets, derivative, eigenpairs, project, type Region, spectral } from "../../../src/index.ts";
import type { Box } from "../../figure/box.ts";
import { eigenvectors } from "../../figure/eigenvectors.ts";
import type { Figure, Handle, Shape } from "../../figure/figure.ts";
import type { Color } from "../../figure/palette.ts";
import { reductionAlong } from "../../figure/reduction.ts";
import {
  coneFrame,
  coneOutline,
  coneScenery,
  dropLine,
  FONT,
  line,
  WIDTH,
  wedgeScenery,
} from "../../figure/scenery.ts";
import {
  type Moment,
  type NamedPoint,
  nameLabels,
  superscript,
  type Trail,
  trailNames,
  trailShapes,
} from "../../figure/trail.ts";
import { distance, ORIGIN, scale, type Vec3, vec3 } from "../../figure/vector.ts";
import { snapToCone } from "../../stage/snap-to-cone.ts";
import { tuple } from "../../ui/numbers.ts";
import { movePoint, placePoints, pointHandle, type Shown } from "../problem/data-points.ts";
import { proofArrow } from "./certificate-shapes.ts";
import { blockAt, type Course, changeStart, exactDifference, regionAt } from "./course.ts";
import type { Shows } from "./layers.ts";
import { pointName, type Scene, worthFraming } from "./scene.ts";

const REGION_COLOR: Record<Region, Color> = {
  inside: "coneLine",
  polar: "polar",
  between: "s",
  boundary: "degenerate",
  "polar-boundary": "degenerate",
  apex: "degenerate",
};

/** The length of an eigenvector's arrow as a share of the cone's height. */
const EIGENVECTOR_SHARE = 0.27;

/** From here the second coordinate comes towards the viewer, and a point above it shows its three eigenvectors apart. */
export const BLOCK_ANGLES = [-50, 18] as const;

/** The paths of x, λ and s in one block, as its picture places them. */
export function blockPaths(course: Course, block: number) {
  const states = course.iterates.map((iterate) => blockAt(course.model, block, iterate));
  const reduction = reductionAlong(states.findLast(({ s }) => s.every(Number.isFinite))?.s ?? states[0].s);
  const path = (part: "x" | "lambda" | "s") => states.map((state) => reduction.place(state[part]));
  return { states, reduction, x: path("x"), lambda: path("lambda"), s: path("s") };
}

/** An iterate on the way need only be on the stage, which reaches this far past the cone. */
const ROOM_PAST_CONE = 1.2;

/** The cones that hold the start and the solution, with room for the rest of these paths unless it strays. */
export function frameOfPaths(paths: readonly (readonly Vec3[])[], solved: boolean, also: readonly Vec3[] = []): Box {
  const anchors = [...also, ...paths.flatMap((path) => (solved ? [path[0], path[path.length - 1]] : path.slice(0, 1)))];
  const points = worthFraming(anchors, paths.flat(), ORIGIN).map((p) =>
    anchors.includes(p) ? p : scale(p, 1 / ROOM_PAST_CONE),
  );
  const height =
    Math.max(...points.map(([up, a, b]) => Math.max(1.12 * Math.abs(up), 0.98 * Math.hypot(a, b))), 0) || 1;
  return coneFrame(height, Math.max(0.48 * height, ...points.map(([up]) => -1.08 * up)));
}

/**
 * A point beside −K, raised to the depth at which the near rim of −K is as low on the stage as the point is.
 * That much of −K keeps it in sight, and leaves more of the stage to K.
 */
function asLowOnStage(p: Vec3): Vec3 {
  const [up, a, b] = p;
  if (-up >= Math.hypot(a, b)) return p;
  const [yaw, pitch] = BLOCK_ANGLES.map((degrees) => (degrees * Math.PI) / 180);
  const behind = a * Math.sin(yaw) + b * Math.cos(yaw);
  return [Math.max(up, Math.min(0, (up + behind * Math.tan(pitch)) / (1 + Math.tan(pitch)))), a, b];
}

/** The written variables that are this block's coordinates, where it is drawn as it is. */
function variablesShown({ model }: Course, offset: number, size: number): Shown {
  return [0, 1, 2].map((i) => {
    const found = model.problem.variables.findIndex(({ indices }) => indices.length === 1 && indices[0] === offset + i);
    return found >= 0 && i < size && size <= 3 ? found : null;
  });
}

/** One cone of dimension 2 or more, with the run in it. */
export function blockScene(course: Course, block: number, moment: Moment, shows: Shows): Scene {
  const { model } = course;
  const size = model.problem.cones[block];
  const offset = blockOffsets(model.problem)[block];
  const flat = size === 2;
  const { states, reduction, ...paths } = blockPaths(course, block);
  const colors = states.map((_, k) => REGION_COLOR[regionAt(course, block, k)]);
  const trails: Trail[] = [
    ...(shows.x ? [{ symbol: "x", color: "x", points: paths.x } as const] : []),
    ...(shows.lambda ? [{ symbol: "\\lambda", color: "lambda", points: paths.lambda } as const] : []),
    ...(shows.s ? [{ symbol: "s", color: "s", points: paths.s, marker: "diamond", colors, quiet: true } as const] : []),
  ];
  const data = placePoints(model, variablesShown(course, offset, size));
  const starts = (["lambda", "x"] as const).filter((part) => course.startsAsTold && shows[part]);
  const handles: Handle[] = [
    ...data.map((point) => pointHandle(point)),
    ...starts.map((part) => ({
      name: `${part}0`,
      description: `The start ${part}0 at ${tuple(states[0][part])}`,
      at: paths[part][0],
      color: part,
      axes: flat ? [0, 1] : [0, 1, 2],
    })),
  ];
  const names =
    size > 3 ? ["y_0", "\\bar y\\cdot\\bar w", "\\bar y^\\perp"] : model.components.slice(offset, offset + size);

  /** P_K(s) at the current step, with V's eigenvectors there. */
  function projection(height: number): { shapes: Shape[]; named: NamedPoint[] } {
    const s = reduction.place(exactDifference(course, block, moment.step));
    const seen = s.slice(0, Math.min(size, 3));
    const at = vec3(project(seen));
    const pairs = eigenpairs(derivative(seen, course.request.options.tie), seen.length, spectral(seen).direction);
    // All but the ruling are turned round, away from the line to s and the arrows of the path.
    const drawn = pairs.map(({ value, vector }, i) => ({
      value,
      vector: scale(vec3(vector), i < pairs.length - 1 ? -1 : 1),
    }));
    const isX = shows.x && distance(at, paths.x[moment.step]) < 1e-3 * height;
    const tex = `P_{\\mathcal K}(s^${superscript(moment.step, states.length, moment.solved)})`;
    return {
      shapes: [
        ...(shows.s ? [line([s, at], "s", WIDTH.thin, { dash: 4 })] : []),
        ...(shows.eigenvectors ? eigenvectors(at, drawn, EIGENVECTOR_SHARE * height) : []),
        { kind: "dot", at, radius: 5, color: "x", marker: "square" },
      ],
      named: isX ? [] : [{ at, tex, color: "x", priority: 7, size: FONT.minor }],
    };
  }

  function proof(height: number): Shape[] {
    const { certificate } = course.result;
    const part = (vector: readonly number[]) => reduction.place(vector.slice(offset, offset + size));
    if (certificate?.kind === "unbounded")
      return proofArrow(part(certificate.x), part(certificate.direction), 0.7 * height, "better without end");
    return certificate ? proofArrow(ORIGIN, part(certificate.lambda), height, "the certificate") : [];
  }

  function build(frame: Box): Figure {
    const height = frame.max[0];
    const drawn = trails.toReversed().map((trail) => trailShapes(trail, moment, 2.4 * height, flat ? null : 0));
    const { shapes = [], named = [] } = shows.s || shows.eigenvectors ? projection(height) : {};
    return {
      shapes: [
        ...(flat ? wedgeScenery : coneScenery)(frame, names),
        ...(flat ? [] : data.flatMap(({ at }) => dropLine(at, "ink", 2.4 * height))),
        ...drawn.flatMap(({ lines }) => lines),
        ...proof(height),
        ...shapes,
        ...drawn.flatMap(({ dots }) => dots),
        ...nameLabels(
          [...trails.flatMap((trail) => trailNames(trail, moment, 2.4 * height)), ...named, ...data.map(pointName)],
          height,
        ),
      ],
      handles,
    };
  }

  const now = states[moment.step];
  return {
    picture: {
      key: `${model.structure} ${block}`,
      wanted: frameOfPaths(
        trails.length > 0
          ? trails.map(({ points, quiet }) => (quiet && !flat ? points.map(asLowOnStage) : points))
          : [paths.x],
        moment.solved,
        data.map(({ at }) => at),
      ),
      flat: flat ? "side" : undefined,
      angles: BLOCK_ANGLES,
      outline: flat ? undefined : coneOutline,
      build,
    },
    description: `The cone of block ${block + 1} with the paths of x, lambda and s. At step ${moment.step}, x is ${tuple(now.x)} and lambda is ${tuple(now.lambda)}.`,
    caveat:
      size > 3
        ? `This cone has dimension ${size}. It is drawn in three that keep each point's height and its distance from the axis.`
        : undefined,
    onMove(move) {
      const point = data.find(({ point }) => point.name === move.name);
      if (point) return movePoint(point, move);
      const part = move.name === "x0" ? "x" : "lambda";
      const { at, snapped } = snapToCone(move, (p) => reduction.lift(p, states[0][part]));
      changeStart(part, course.iterates[0][part].toSpliced(offset, size, ...at), move.gesture, snapped);
    },
  };
}
