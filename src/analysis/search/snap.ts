import type { Model } from "../../model/model.ts";
import { analyse } from "../analyse.ts";
import { type BlockCase, blockDifferences, isDegenerate } from "../cases.ts";
import { dot, largestEntry } from "../householder.ts";
import { follow, jumps, moved, type Solved, shortestNear, spectralValuesOf } from "./follow.ts";
import { findZero, type Probe, slopes } from "./zero.ts";

export interface Snap {
  /** The value of the point or slider at which strict complementarity fails. */
  readonly value: number[];
  /** The block, counted from 0, whose spectral value vanishes there, and its case. */
  readonly block: number;
  readonly case: BlockCase;
  /** Every block's case there; at a corner two are degenerate, or one is 00. */
  readonly blocks: BlockCase[];
}

/** Spectral values to be made zero together, numbered as in `spectralValuesOf`. */
type Target = readonly number[];

/** Differences between solves must be rounding, not the usual tolerance. */
const SOLVE_TOLERANCE = 2e-15;

/** A border may curve, so a first-order estimate of its distance gets this much benefit of the doubt. */
const ESTIMATE_SLACK = 1.5;

/** Only this many of the nearest borders are tried, alone and in pairs. */
const MOST_BORDERS = 3;

/** Relative to the size of the data: where the search stops, and how far its result may move to be a short decimal. */
const ROUNDING = 5e-15;
const TIDY = 5e-14;

/** A value near 0 does not show the size of the data, but a picture is at least this many snap distances wide. */
const REACHES_PER_PICTURE = 30;

/**
 * The nearest value of the point or slider `name`, within reach of `value`, at which a spectral value of s* vanishes.
 * `reach` holds one to three directions, each as long as the snap distance; the result lies in the ellipsoid that they
 * span, so an apex off the drag's plane takes three. A corner, where two values vanish, wins over a border.
 */
export function snapToDegeneracy(
  model: Model,
  name: string,
  value: readonly number[],
  reach: readonly (readonly number[])[],
): Snap | null {
  const solveAt = follow(model, name);
  const solveFinely = follow(model, name, SOLVE_TOLERANCE);
  const probe: Probe = (steps, near) => {
    const at = moved(value, reach, steps);
    return solveFinely(at, near) ?? solveAt(at, near);
  };
  const origin = reach.map(() => 0);
  const cold = solveAt(value);
  const here = cold && probe(origin, cold);
  if (!here) return null;

  const values = spectralValuesOf(here);
  const gradients = slopes(probe, spectralValuesOf, origin, here, 1e-3);
  if (!gradients) return null;
  const borders = values
    .map((eta, index) => ({ index, distance: Math.abs(eta) / Math.hypot(...gradients[index]) }))
    .filter(({ index, distance }) => distance <= ESTIMATE_SLACK && (index % 2 === 0 || !isHalfLine(model, index)))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_BORDERS)
    .map(({ index }) => index);
  const corners = borders.flatMap((first, k) => borders.slice(k + 1).map((second) => [first, second]));

  const length = largestEntry(reach.map(largestEntry));
  const size = Math.max(largestEntry(value), REACHES_PER_PICTURE * length);
  for (const target of [...corners, ...borders.map((index) => [index])]) {
    const steps = findZero(probe, equations(target), origin, here, (ROUNDING * size) / length);
    if (!steps || dot(steps, steps) > 1) continue;
    const found = moved(value, reach, steps);
    for (const snapped of [found.map((entry) => shortestNear(entry, TIDY * size)), found]) {
      // Judged by a cold solve, as whoever opens the link will.
      const check = solveAt(snapped);
      if (!check) continue;
      const { blocks, singular } = analyse(check.problem, check.point);
      if (!target.every((index) => isDegenerate(blocks[blockOf(index)]))) continue;
      // At a jump the KKT point is not unique, and only luck makes a solve end at a degenerate one.
      if (singular && jumpsAcross(probe, steps, gradients[target[0]], here)) break;
      return { value: snapped, block: blockOf(target[0]), case: blocks[blockOf(target[0])], blocks };
    }
  }
  return null;
}

const blockOf = (index: number) => Math.floor(index / 2);

const isHalfLine = (model: Model, index: number) => model.problem.cones[blockOf(index)] === 1;

function equations(target: Target): (solved: Solved) => number[] {
  // η₁ = η₂ = 0 is s = 0, and s is smooth at the apex where the spectral values are not.
  if (target.length === 2 && blockOf(target[0]) === blockOf(target[1])) {
    return ({ problem, point }) => blockDifferences(problem, point)[blockOf(target[0])];
  }
  return (solved) => spectralValuesOf(solved).filter((_, index) => target.includes(index));
}

function jumpsAcross(probe: Probe, position: readonly number[], normal: readonly number[], near: Solved): boolean {
  const ends = (width: number) =>
    [-width, width].map((step) => probe(moved(position, [normal], [step / Math.hypot(...normal)]), near));
  return jumps(ends(0.5), ends(0.005));
}
