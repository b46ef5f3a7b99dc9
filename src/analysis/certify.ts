import { hessianAt } from "../problem/objective.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { isDegenerate } from "./cases.ts";
import { type Curvature, reducedCurvature, restrictedRows } from "./conditions.ts";
import { largestEntry } from "./householder.ts";
import { activeColumns, type Block, type PartitionSizes } from "./partition.ts";

/** The numbers behind Theorems 3.5 and 3.8. Both conditions are monotone in V, so one V decides each. */
export interface Conditions {
  /** (a): the rank of (AQ_β, AQ_γ) at the smallest V, against its m rows. */
  readonly rows: { readonly rank: number; readonly of: number };
  /** At the largest V: (b), or for a linear objective (c), the rank of AQ_γ against its |γ| columns. */
  readonly second:
    | ({ readonly condition: "b" } & Curvature)
    | { readonly condition: "c"; readonly rank: number; readonly of: number };
}

export interface Certified {
  readonly conditions: Conditions;
  readonly rowRank: boolean;
  readonly secondOrder: boolean;
  readonly singular: boolean | null;
  /** The second-order necessary condition is violated. */
  readonly descends: boolean;
}

/** Multiplications and stored numbers that the dense checks may take: about half a minute and 200 MB. */
const WORK_LIMIT = 2e10;
const STORAGE_LIMIT = 2.5e7;

/** Near a solution where ∇²f is singular, x and with it ∇²f(x) are known only to about √‖M‖. */
const DOUBT_PER_ROOT_RESIDUAL = 10;

const isLinear = ({ objective }: Problem) => objective.kind === "quadratic" && objective.Q === null;

export function canCertify(problem: Problem, blocks: readonly Block[], { beta, gamma }: PartitionSizes): boolean {
  const { rows: m, columns: n } = problem.A;
  const k = beta + gamma;
  const frames = blocks.reduce((sum, block) => sum + (block.case.startsWith("B") ? block.size ** 2 : 0), 0);
  const hessian = isLinear(problem) ? 0 : n * n;
  const work = 3 * m * k * Math.min(m, k) + 4 * hessian * k;
  return work <= WORK_LIMIT && 2 * m * k + frames + 4 * hessian <= STORAGE_LIMIT;
}

export function certify(problem: Problem, point: Point, blocks: readonly Block[], residual: number): Certified {
  const degenerate = blocks.filter((block) => isDegenerate(block.case));
  const fewest = activeColumns(problem, blocks, "smallest");
  const most = degenerate.length > 0 ? activeColumns(problem, blocks, "largest") : fewest;
  const fewestRows = restrictedRows(problem.A, fewest);
  const rows = { rank: fewestRows.rank, of: problem.A.rows };
  const rowRank = rows.rank === rows.of;

  if (isLinear(problem)) {
    const gamma = most.filter(({ curvature }) => curvature === 0);
    const second = { condition: "c", rank: restrictedRows(problem.A, gamma).rank, of: gamma.length } as const;
    const secondOrder = second.rank === second.of;
    return { conditions: { rows, second }, rowRank, secondOrder, singular: !(rowRank && secondOrder), descends: false };
  }

  const H = hessianAt(problem, point.x);
  const size = largestEntry(H.map(largestEntry));
  const doubt =
    problem.objective.kind === "nonlinear" ? DOUBT_PER_ROOT_RESIDUAL * Math.sqrt(residual * Math.max(1, size)) : 0;
  const widest = reducedCurvature(H, most, most === fewest ? fewestRows : restrictedRows(problem.A, most), doubt);
  const secondOrder = Number.isFinite(size) && widest.negative + widest.zero === 0;
  const narrowest = most === fewest || secondOrder ? widest : reducedCurvature(H, fewest, fewestRows, doubt);

  // With one kink of a single dimension, d or −d is a critical direction, and the two extremes are all the choices of V.
  const oneKink = most.length - fewest.length <= 1;
  const found = !rowRank || widest.zero > 0 || narrowest.zero > 0;
  // Equal counts of negative eigenvalues at both extremes leave none to cross 0 in between.
  const excluded = Number.isFinite(size) && (oneKink || widest.negative === narrowest.negative);
  return {
    conditions: { rows, second: { condition: "b", ...widest } },
    rowRank,
    secondOrder,
    singular: found ? true : excluded ? false : null,
    // Without (a) another multiplier might supply the missing curvature.
    descends: rowRank && (oneKink ? widest : narrowest).negative > 0,
  };
}
