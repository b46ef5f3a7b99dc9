import { blockOffsets, isDegenerate } from "../../../src/index.ts";
import { boxAround, diagonalOf, squareAround } from "../../figure/box.ts";
import type { Picture, Shape } from "../../figure/figure.ts";
import type { Color } from "../../figure/palette.ts";
import { reductionAlong } from "../../figure/reduction.ts";
import {
  coneFrame,
  coneOutline,
  coneScenery,
  dropLine,
  FONT,
  graphPaper,
  label,
  line,
  WIDTH,
  wedgeScenery,
} from "../../figure/scenery.ts";
import { nameLabels } from "../../figure/trail.ts";
import { add, along, length, mix, ORIGIN, scale, subtract, unit, type Vec3 } from "../../figure/vector.ts";
import { tuple } from "../../ui/numbers.ts";
import type { Scene } from "./data-scene.ts";
import type { Solution } from "./solution.ts";
import { facing } from "./space-scene.ts";

const named = (at: Vec3, tex: string, color: Color) => ({ at, tex, color, priority: 8, size: FONT.point });

/** A half-line has room for x and λ in one plane. Complementary pairs form an L, whose corner is the degenerate one. */
export function halfLine(key: string, pair: Vec3 | null): Picture {
  const side = (pair && length(pair)) || 1;
  return {
    key,
    wanted: squareAround(boxAround([ORIGIN, [0, side, side]]), 1.7),
    flat: "top",
    build(frame, visible) {
      const far = diagonalOf(visible) + length(visible.max);
      const note = { size: FONT.minor, priority: 3, awayFrom: frame.max };
      const shapes: Shape[] = [
        ...graphPaper(visible, ["x", "\\lambda"]),
        line([[0, 0, far], ORIGIN, [0, far, 0]], "coneLine", WIDTH.bold),
        { kind: "dot", at: ORIGIN, radius: 6, color: "degenerate" },
        label([0, 0.45 * frame.max[1], 0], "J_I", "muted", note),
        label([0, 0, 0.45 * frame.max[2]], "J_0", "muted", note),
        label(ORIGIN, "J_{00}", "degenerateText", note),
      ];
      if (pair) shapes.push({ kind: "dot", at: pair, radius: 7, color: "x" }, label(pair, "(x^*,\\lambda^*)", "x"));
      return { shapes, handles: [] };
    },
  };
}

/** x* and λ* at their right angle, and s* = x* − λ*, whose place decides the case. */
export function pairShapes(x: Vec3, lambda: Vec3, degenerate: boolean, height: number, flat: boolean): Shape[] {
  const s = subtract(x, lambda);
  const sColor = degenerate ? "degenerate" : "s";
  const both = length(x) > 0 && length(lambda) > 0;
  const [p, q] = [x, lambda].map((v) => scale(unit(v), Math.min(0.09 * height, length(x) / 2, length(lambda) / 2)));
  const arrow = (to: Vec3, color: Color): Shape[] => [
    ...(flat ? [] : dropLine(to, color, 2.4 * height)),
    line([ORIGIN, to], color, WIDTH.bold, { arrow: true, inset: 8 }),
  ];
  return [
    ...(both ? [line([p, add(p, q), q], "ink", WIDTH.thin)] : []),
    line([x, s, along(ORIGIN, lambda, -1), ORIGIN], "s", WIDTH.thin, { dash: 4 }),
    ...arrow(lambda, "lambda"),
    ...arrow(x, "x"),
    { kind: "dot", at: s, radius: length(lambda) > 0 ? 6.5 : 10, color: sColor, marker: "diamond" },
    { kind: "dot", at: lambda, radius: 7, color: "lambda" },
    { kind: "dot", at: x, radius: length(s) > 0 ? 7 : 4, color: "x" },
    ...nameLabels(
      [
        named(x, "x^*", "x"),
        named(lambda, "\\lambda^*", "lambda"),
        named(s, "s^*", degenerate ? "degenerateText" : "s"),
      ],
      height,
      mix(ORIGIN, [height, 0, 0], 0.1),
    ),
  ];
}

/** Where a block's picture has x* and λ*. */
export function pairPlaces({ model, kkt }: Solution, block: number): { x: Vec3; lambda: Vec3 } {
  const zeros = Array.from({ length: model.problem.cones[block] }, () => 0);
  const { x, lambda } = kkt?.pairs[block] ?? { x: zeros, lambda: zeros };
  const { place } = reductionAlong(x.map((entry, i) => entry - lambda[i]));
  return { x: place(x), lambda: place(lambda) };
}

/** One block's cone with x* and λ* in it. */
export function pairScene(solution: Solution, block: number, bearing: Vec3): Scene {
  const { model, kkt } = solution;
  const size = model.problem.cones[block];
  const key = `${model.structure} pair ${block}`;
  const { x, lambda } = pairPlaces(solution, block);
  const description = kkt
    ? `Block ${block + 1} is in case ${kkt.analysis.blocks[block]}: x is ${tuple(kkt.pairs[block].x)} and lambda is ${tuple(kkt.pairs[block].lambda)}.`
    : `The cone of block ${block + 1}. There is no solution.`;
  if (size === 1) {
    const caveat = "This block is a half-line. x and λ are complementary on the bold L.";
    return { picture: halfLine(key, kkt && [0, x[0], lambda[0]]), description, caveat };
  }
  const flat = size === 2;
  const offset = blockOffsets(model.problem)[block];
  const names =
    size > 3 ? ["y_0", "\\bar y\\cdot\\bar w", "\\bar y^\\perp"] : model.components.slice(offset, offset + size);
  const height = 1.35 * Math.max(x[0], lambda[0], 0.8 * Math.hypot(x[1] - lambda[1], x[2] - lambda[2])) || 1;
  const degenerate = kkt !== null && isDegenerate(kkt.analysis.blocks[block]);
  return {
    picture: {
      key,
      wanted: coneFrame(height, Math.max(0.48 * height, 1.08 * lambda[0])),
      flat: flat ? "side" : undefined,
      angles: facing(bearing),
      outline: flat
        ? undefined
        : (frame) => [...coneOutline(frame), scale(bearing, 1.4 * frame.max[0]), scale(bearing, -1.4 * frame.max[0])],
      build: (frame) => ({
        shapes: [
          ...(flat ? wedgeScenery : coneScenery)(frame, names),
          ...(kkt ? pairShapes(x, lambda, degenerate, frame.max[0], flat) : []),
        ],
        handles: [],
      }),
    },
    description,
    caveat:
      size > 3
        ? `This cone has dimension ${size}. It is drawn in three that keep each point's height and its distance from the axis.`
        : undefined,
  };
}
