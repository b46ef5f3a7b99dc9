import { blockOffsets, type Problem, toRows } from "../../../src/index.ts";
import { along, ORIGIN, type Vec3, vec3 } from "../../figure/vector.ts";
import type { Shown } from "../problem/data-points.ts";
import type { Kkt } from "./solution.ts";

/** How one block acts on the solution, in a picture of the written variables. */
export interface Force {
  readonly block: number;
  /** Gᵀλ*, for a block G v + h. The forces balance the gradient of the objective's smooth part. */
  readonly vector: Vec3;
  /** For a block that bounds a distance in the picture's plane: the way from the solution to where it is measured from. */
  readonly toAnchor: Vec3 | null;
  /** Then, the half-axes of the ellipse about the solution within which the anchor meets the bound. */
  readonly reach: readonly [Vec3, Vec3];
}

/** A row this far below its own length, once the earlier ones are taken out, follows from them. */
const DEPENDENT = 1e-9;

const inner = (u: readonly number[], v: readonly number[]) => u.reduce((sum, entry, i) => sum + entry * v[i], 0);

/**
 * For each component of x, its slope along the picture's axes: the least change of x that moves one written variable
 * and keeps Ax. That covers norms in the objective, which are no written constraints. The variables come first, so
 * that it is the author's own equations that drop out as dependent.
 */
function slopes({ A, variables }: Problem, shown: Shown): Vec3[] {
  const named = variables.map(({ indices, weights }) =>
    Array.from({ length: A.columns }, (_, j) => weights[indices.indexOf(j)] ?? 0),
  );
  const basis: { row: number[]; wanted: Vec3 }[] = [];
  [...named, ...toRows(A)].forEach((given, i) => {
    let [row, wanted] = [given, vec3(shown.map((variable) => Number(variable === i)))];
    for (const earlier of basis) {
      const share = inner(row, earlier.row);
      row = row.map((entry, j) => entry - share * earlier.row[j]);
      wanted = along(wanted, earlier.wanted, -share);
    }
    const size = Math.hypot(...row);
    if (size > DEPENDENT * Math.hypot(...given))
      basis.push({ row: row.map((entry) => entry / size), wanted: along(ORIGIN, wanted, 1 / size) });
  });
  return Array.from({ length: A.columns }, (_, j) => basis.reduce((sum, b) => along(sum, b.wanted, b.row[j]), ORIGIN));
}

export function forcesOf(problem: Problem, { pairs }: Pick<Kkt, "pairs">, shown: Shown): Force[] {
  const all = slopes(problem, shown);
  const offsets = blockOffsets(problem);
  return pairs.map(({ x, lambda }, block) => {
    const G = all.slice(offsets[block], offsets[block] + x.length);
    const vector = G.reduce((sum, row, i) => along(sum, row, lambda[i]), ORIGIN);
    const [[, e, f], [, a, b] = ORIGIN, [, c, d] = ORIGIN] = G;
    const [determinant, size] = [a * d - b * c, Math.hypot(a, b, c, d)];
    const isDistance =
      x.length === 3 && Math.abs(determinant) > DEPENDENT * size ** 2 && Math.hypot(e, f) <= DEPENDENT * size;
    const undo = (p: number, q: number): Vec3 => [0, (d * p - b * q) / determinant, (a * q - c * p) / determinant];
    return { block, vector, toAnchor: isDistance ? undo(-x[1], -x[2]) : null, reach: [undo(x[0], 0), undo(0, x[0])] };
  });
}
