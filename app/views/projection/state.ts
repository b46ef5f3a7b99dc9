import * as v from "valibot";
import { vec3, within } from "../../state/schemas.ts";

/** Shading a surface takes fourth powers of coordinates, which must neither overflow nor vanish. */
export const COORDINATE = { largest: 1e60, smallest: 1e-60 } as const;
export const RHO = { min: -1, max: 1 } as const;
export const ANGLE = { min: -180, max: 180 } as const;

export const isDrawable = (p: readonly number[]): boolean => p.every((entry) => Math.abs(entry) <= COORDINATE.largest);

const point = v.pipe(
  vec3,
  v.check(isDrawable as (p: v.InferOutput<typeof vec3>) => boolean, "It is too far out to draw"),
);

export const projectionSchema = v.object({
  mode: v.optional(v.picklist(["point", "pair"]), "point"),
  z: v.optional(point, [0.6, 3, 0]),
  /** Which V is shown on a kink. Only the apex has a family; on a surface "family" is the one mixed element. */
  element: v.optional(v.picklist(["largest", "smallest", "family"]), "family"),
  /** The member of the apex's family: ρ, and w̄ = (cos angle, sin angle) in degrees. */
  rho: v.optional(within(RHO), 0),
  angle: v.optional(within(ANGLE), 0),
  x: v.optional(point, [2.2, 0.6, 0]),
  y: v.optional(point, [1.5, -1.5, 0]),
});

export type ProjectionState = Readonly<v.InferOutput<typeof projectionSchema>>;
