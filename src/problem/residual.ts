import { naturalResidual } from "../cone/natural-residual.ts";
import { BlockPair, ProductCone } from "../cone/product.ts";
import { derivative, type Element, elementMatrix } from "../cone/subdifferential.ts";
import { addConstraintProducts } from "../linalg/products.ts";
import { toRows } from "../linalg/sparse-matrix.ts";
import { toList } from "../linalg/vector.ts";
import { hessianAt, writeGradient } from "./objective.ts";
import type { Point, Problem } from "./problem.ts";
import { blockOffsets } from "./shape.ts";
import { Triple } from "./triple.ts";

/** The first two rows of (5): ∇f − Aᵀμ − λ and Ax − b. It leaves ∇f in `gradient`. */
export function writeSmoothRows({ objective, A, b }: Problem, z: Triple, gradient: Float64Array, M: Triple): void {
  const { x: stationarity, mu: feasibility } = M;
  const { lambda } = z;
  writeGradient(objective, z.x, gradient);
  for (let j = 0; j < lambda.length; j++) stationarity[j] = gradient[j] - lambda[j];
  for (let i = 0; i < b.length; i++) feasibility[i] = -b[i];
  addConstraintProducts(A, z.x, z.mu, feasibility, stationarity);
}

/** M(z) of (5). */
export function residualVector(problem: Problem, point: Point): number[] {
  const { rows: m, columns: n } = problem.A;
  const z = new Triple(n, m).set(point);
  const M = new Triple(n, m);
  writeSmoothRows(problem, z, M.x, M);
  naturalResidual(z.x, z.lambda, 0, "largest", M.lambda, new BlockPair(new ProductCone(problem.cones, problem.free)));
  return toList(M.all);
}

/** W = [[∇²f, −Aᵀ, −I], [A, 0, 0], [I − V, 0, V]], with one element V per cone: by default the solver's. */
export function newtonMatrix(problem: Problem, { x, lambda }: Point, elements?: readonly Element[]): number[][] {
  const { rows: m, columns: n } = problem.A;
  const W = Array.from({ length: 2 * n + m }, () => new Array<number>(2 * n + m).fill(0));
  const H = hessianAt(problem, x);
  const A = toRows(problem.A);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) W[j][i] = H[j][i];
    for (let i = 0; i < m; i++) {
      W[j][n + i] = 0 - A[i][j];
      W[n + i][j] = A[i][j];
    }
    W[j][n + m + j] = -1;
    W[n + m + j][n + m + j] = 1;
  }
  const offsets = blockOffsets(problem);
  problem.cones.forEach((size, k) => {
    const o = offsets[k];
    const s = Array.from({ length: size }, (_, i) => x[o + i] - lambda[o + i]);
    const V = elementMatrix(elements?.[k] ?? derivative(s), size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        W[n + m + o + i][o + j] = +(i === j) - V[i][j];
        W[n + m + o + i][n + m + o + j] = V[i][j];
      }
    }
  });
  return W;
}
