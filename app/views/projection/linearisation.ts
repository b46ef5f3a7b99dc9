import { jacobian, project } from "../../../src/index.ts";
import { along, distance, dot, length, ORIGIN, subtract, unit, type Vec3, vec3 } from "../../figure/vector.ts";
import type { Point } from "./point.ts";
import { denoised } from "./rounding.ts";

/** ‖h‖/‖z‖. The square of the first is still well above rounding. */
export const STEP_SIZES = [1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1];

/**
 * Directions of h in V's eigenvectors. They leave z to both sides of the surface, so that whichever V is frozen on a
 * kink meets the side that it does not belong to, and they turn around the cone, the only way in which P_K is curved.
 */
export const DIRECTIONS: readonly Vec3[] = [
  [1, 0, 0],
  [-1, 0, 0],
  [1, 1, 0],
  [-1, 1, 0],
  [0, 1, 1],
  [0, 1, -1],
];

export interface ErrorCurve {
  /** For each of the step sizes the largest error over the directions, as a share of ‖z‖. */
  readonly errors: readonly number[];
  /** The log-log slope over the two smallest decades; null where the error is 0 there. */
  readonly slope: number | null;
}

const apply = ([a, b, c]: readonly number[][], h: Vec3): Vec3 => [dot(vec3(a), h), dot(vec3(b), h), dot(vec3(c), h)];

function curve(errors: readonly number[]): ErrorCurve {
  const slope = Math.log(errors[2] / errors[0]) / Math.log(STEP_SIZES[2] / STEP_SIZES[0]);
  return { errors, slope: Number.isFinite(slope) ? slope : null };
}

/** Lemma 2.3: ‖P_K(z + h) − P_K(z) − Vh‖ with V taken at z + h, and with the point's own V. At the apex ‖z‖ counts as 1. */
export function linearisationErrors({ z, projection, V, eigenpairs }: Point): Record<"moving" | "frozen", ErrorCurve> {
  const size = length(z) || 1;
  const directions = DIRECTIONS.map((shares) =>
    unit(eigenpairs.reduce((sum, { vector }, i) => along(sum, vector, shares[i]), ORIGIN)),
  );
  const worst = STEP_SIZES.map((step) => {
    let [moving, frozen] = [0, 0];
    for (const direction of directions) {
      const there = along(z, direction, step * size);
      const h = subtract(there, z);
      const change = subtract(vec3(project(there)), projection);
      moving = Math.max(moving, distance(change, apply(jacobian(there), h)));
      frozen = Math.max(frozen, distance(change, apply(V, h)));
    }
    return [moving, frozen].map((error) => denoised(error / size, 1 + step));
  });
  return { moving: curve(worst.map(([error]) => error)), frozen: curve(worst.map(([, error]) => error)) };
}
