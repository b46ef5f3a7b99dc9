import { naturalResidual } from "../../cone/natural-residual.ts";
import { BlockPair, type ProductCone } from "../../cone/product.ts";
import { doubles } from "../../linalg/pool.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import { norm } from "../../linalg/vector.ts";
import type { NonlinearObjective, Objective, Problem } from "../../problem/problem.ts";
import { Triple } from "../../problem/triple.ts";

/** x = column · x̃, the equations times `row`, the objective times `cost`. All are powers of two, so nothing is rounded. */
export interface Factors {
  readonly column: Float64Array;
  readonly row: Float64Array;
  readonly cost: number;
}

/** A problem in equilibrated units, and the way back to its author's. */
export class Units {
  readonly scaled: Problem;
  /** The point last restored, and its M, in the author's units. */
  readonly z: Triple;
  readonly M: Triple;
  /** What each entry of z̃ is multiplied by to give z, and each of M̃'s first two rows to give M's. */
  private readonly ofPoint: Float64Array;
  private readonly ofRows: Float64Array;
  private readonly pair: BlockPair;

  constructor(problem: Problem, cone: ProductCone, factors: Factors) {
    const { column, row, cost } = factors;
    const { rows: m, columns: n } = problem.A;
    this.z = new Triple(n, m);
    this.M = new Triple(n, m);
    this.pair = new BlockPair(cone);
    this.ofPoint = doubles(2 * n + m);
    this.ofRows = doubles(n + m);
    for (let j = 0; j < n; j++) {
      this.ofPoint[j] = column[j];
      this.ofPoint[n + m + j] = this.ofRows[j] = 1 / (cost * column[j]);
    }
    for (let i = 0; i < m; i++) {
      this.ofPoint[n + i] = row[i] / cost;
      this.ofRows[n + i] = 1 / row[i];
    }
    this.scaled = {
      ...problem,
      objective: scaleObjective(problem.objective, factors),
      A: scaleMatrix(problem.A, row, column, 1),
      b: times(problem.b, row, 1, doubles(m)),
    };
  }

  /** In place. */
  toScaled({ all }: Triple): void {
    for (let i = 0; i < all.length; i++) all[i] /= this.ofPoint[i];
  }

  /** Sets `z` and `M` from a scaled point and its M̃, and returns ‖M‖. */
  restore(point: Triple, rows: Triple): number {
    const { z, M } = this;
    times(point.all, this.ofPoint, 1, z.all);
    times(rows.all, this.ofRows, 1, M.all);
    naturalResidual(z.x, z.lambda, 0, "largest", M.lambda, this.pair);
    return norm(M.all);
  }
}

function times(v: Float64Array, factors: Float64Array, common: number, out: Float64Array): Float64Array {
  for (let i = 0; i < factors.length; i++) out[i] = v[i] * (factors[i] * common);
  return out;
}

function scaleMatrix(matrix: SparseMatrix, left: Float64Array, right: Float64Array, common: number): SparseMatrix {
  const { rows, columns, columnStart, rowIndex, values: given } = matrix;
  const values = doubles(given.length);
  for (let j = 0, k = 0; j < columns; j++) {
    const factor = right[j] * common;
    for (const end = columnStart[j + 1]; k < end; k++) values[k] = given[k] * left[rowIndex[k]] * factor;
  }
  return { rows, columns, columnStart, rowIndex, values };
}

function scaleObjective(objective: Objective, { column, cost }: Factors): Objective {
  if (objective.kind === "nonlinear") return scaleNonlinear(objective, column, cost);
  const c = times(objective.c, column, cost, doubles(column.length));
  const Q = objective.Q && scaleMatrix(objective.Q, column, column, cost);
  return { kind: "quadratic", constant: objective.constant * cost, c, Q };
}

export function scaleNonlinear(objective: NonlinearObjective, column: Float64Array, cost: number): NonlinearObjective {
  const n = column.length;
  const x = doubles(n);
  return {
    kind: "nonlinear",
    convex: objective.convex,
    text: objective.text,
    value: (scaled) => cost * objective.value(times(scaled, column, 1, x)),
    gradient(scaled, out) {
      objective.gradient(times(scaled, column, 1, x), out);
      times(out, column, cost, out);
    },
    hessian(scaled, out) {
      objective.hessian(times(scaled, column, 1, x), out);
      for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) out[i * n + j] *= cost * column[i] * column[j];
    },
  };
}
