import type { Model, Written } from "../../../src/index.ts";
import type { ConicSet } from "../../figure/convex-sets.ts";
import { type Vec2, type Vec3, vec3 } from "../../figure/vector.ts";
import type { Shown } from "./data-points.ts";

/** With three variables, the one that no data point has a coordinate for points up; else the first. */
export function spaceOf({ points }: Model): Shown {
  const among = points.find((point) => point.among?.length === 2)?.among;
  const up = [0, 1, 2].find((i) => !among?.includes(i)) ?? 0;
  return [up, ...(among ?? [1, 2])];
}

/** The plane of the chosen pair of variables, else of the first data point's, else of the first two. */
export function planeOf({ points, variables }: Model, chosen: Vec2 | null): Shown {
  if (variables.length < 2) return [null, variables.length > 0 ? 0 : null, null];
  const valid = chosen && chosen[0] !== chosen[1] && chosen.every((i) => i < variables.length);
  const [across, up] = valid ? chosen : (points.find((point) => point.among)?.among ?? [0, 1]);
  return [null, across, up];
}

export const placeVariables = (shown: Shown, v: readonly number[]): Vec3 =>
  vec3(shown.map((i) => (i === null ? 0 : v[i])));

/** The problem as a picture sees it: the variables that are not shown keep their values in `through`. */
export function restrict(written: Written, shown: Shown, through: readonly number[]) {
  const v = [...through];
  const hidden = through.map((value, i) => (shown.includes(i) ? 0 : value));
  return {
    objective(p: Vec3): number {
      shown.forEach((variable, axis) => {
        if (variable !== null) v[variable] = p[axis];
      });
      return written.objective(v);
    },
    sets: written.constraints.map(
      ({ kind, G, h }): ConicSet => ({
        kind,
        rows: G.map((row) => placeVariables(shown, row)),
        offsets: G.map((row, i) => row.reduce((sum, entry, j) => sum + entry * hidden[j], h[i])),
      }),
    ),
  };
}
