import { blockOffsets } from "../../../src/index.ts";
import { type Box, centreOf, diagonalOf } from "../../figure/box.ts";
import { type ConicSet, planeIn, sheet } from "../../figure/convex-sets.ts";
import type { Shape } from "../../figure/figure.ts";
import { FONT, label, line, WIDTH } from "../../figure/scenery.ts";
import { along, dot, length, ORIGIN, unit, type Vec3 } from "../../figure/vector.ts";
import type { Course } from "./course.ts";

const words = (text: string) => `\\textsf{${text}}`;
const NOTE = { size: FONT.tick + 3, priority: 9 };

/** An arrow from a feasible point along a certificate's direction. */
export function proofArrow(from: Vec3, direction: Vec3, size: number, text: string): Shape[] {
  if (length(direction) === 0) return [];
  const tip = along(from, unit(direction), size);
  return [
    line([from, tip], "degenerate", WIDTH.bold, { arrow: true }),
    { kind: "dot", at: from, radius: 5, color: "degenerate" },
    label(tip, words(text), "degenerateText", { ...NOTE, awayFrom: from, sticky: true }),
  ];
}

/**
 * Infeasibility in the written variables: each block's λ turns its constraint into a half-space that holds all of it,
 * and these half-spaces have no point in common. Their borders are drawn, with an arrow to the side that they keep.
 */
export function separatingWalls(
  { model }: Course,
  lambda: readonly number[],
  sets: readonly ConicSet[],
  box: Box,
  flat: boolean,
): Shape[] {
  const offsets = blockOffsets(model.problem);
  const largest = Math.max(...lambda.map(Math.abs));
  const size = diagonalOf(box);
  const room: Box = flat ? { min: [-size, box.min[1], box.min[2]], max: [size, box.max[1], box.max[2]] } : box;
  return model.written().constraints.flatMap(({ block }, i) => {
    if (block === null || lambda[offsets[block]] < 1e-6 * largest) return [];
    const weights = lambda.slice(offsets[block], offsets[block + 1]);
    const normal = weights.reduce((sum: Vec3, weight, j) => along(sum, sets[i].rows[j], weight), ORIGIN);
    const offset = weights.reduce((sum, weight, j) => sum + weight * sets[i].offsets[j], 0);
    const wall = planeIn(room, normal, offset);
    if (wall.length === 0) return [];
    const foot = along(centreOf(box), normal, -(dot(normal, centreOf(box)) + offset) / dot(normal, normal));
    const tip = along(foot, unit(normal), size / 14);
    return [
      ...sheet(wall, { fill: "degenerate", stroke: "degenerate", strength: flat ? 1.25 : 1 }),
      line([foot, tip], "degenerate", WIDTH.path, { arrow: true }),
      label(tip, words(`block ${block + 1} needs this side`), "degenerateText", { ...NOTE, awayFrom: foot }),
    ];
  });
}
