import { spectral } from "../cone/spectral.ts";
import { norm } from "../linalg/vector.ts";
import { isConvex } from "../problem/objective.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { residualVector } from "../problem/residual.ts";
import { isLarge } from "../problem/shape.ts";
import { type BlockCase, blockDifferences, isDegenerate, type Zero, zeroLevels } from "./cases.ts";
import { type Conditions, canCertify, certify } from "./certify.ts";
import { drifts } from "./drift.ts";
import { largestEntry } from "./householder.ts";
import { blocksAt, type Extreme, type PartitionSizes, partitionSizes } from "./partition.ts";

/** Of a maximisation, read "maximiser": its negated objective is what is minimised. */
export type Nature = "global-minimiser" | "strict-local-minimiser" | "not-a-minimiser" | "uncertified";

export interface Analysis {
  /** Each cone's case; the free block has none. */
  readonly blocks: BlockCase[];
  readonly strictlyComplementary: boolean;
  /** Conditions (a) and (b) or (c) of Theorem 3.8; null where `unchecked` says why. */
  readonly rowRank: boolean | null;
  readonly secondOrder: boolean | null;
  /** min(|η₁|, |η₂|) of each cone's s, and 0 where that counts as zero. */
  readonly margins: number[];
  readonly nature: Nature;
  /** Whether some W at the point is singular; null where that is not known. */
  readonly singular: boolean | null;
  /** η₁ and η₂ of each cone's s. */
  readonly spectralValues: [number, number][];
  readonly zero: Zero;
  readonly partition: Record<Extreme, PartitionSizes>;
  readonly conditions: Conditions | null;
  readonly unchecked: "not-a-kkt-point" | "on-request" | "too-large" | null;
}

export interface AnalyseOptions {
  /** Check the conditions on a large problem too. */
  readonly certify?: boolean;
}

/** A point is analysed as a KKT point while ‖M‖ is this small beside it and the data; `approximate` results are. */
const KKT_TOLERANCE = 1e-6;

/** A solution of size 0 has only the solver's absolute tolerance to go by. */
const KKT_FLOOR = 1e-11;

export function residualAt(problem: Problem, point: Point): number {
  return norm(new Float64Array(residualVector(problem, point)));
}

/** Lemma 3.3 and Theorems 3.5 and 3.8 at a KKT point. */
export function analyse(problem: Problem, point: Point, options: AnalyseOptions = {}): Analysis {
  const residual = residualAt(problem, point);
  const zero = zeroLevels(problem, point, residual);
  const blocks = blocksAt(problem, point, zero);
  const cases = blocks.map((block) => block.case);
  const spectralValues = blockDifferences(problem, point).map((s): [number, number] => {
    const { lower, upper } = spectral(s);
    return [lower, upper];
  });
  const partition = {
    smallest: partitionSizes(blocks, problem.free, "smallest"),
    largest: partitionSizes(blocks, problem.free, "largest"),
  };

  let unchecked: Analysis["unchecked"] = null;
  if (!isKktPoint(problem, point, residual)) unchecked = "not-a-kkt-point";
  else if (!canCertify(problem, blocks, partition.largest)) unchecked = "too-large";
  else if (isLarge(problem) && !options.certify) unchecked = "on-request";
  let certified = unchecked ? null : certify(problem, point, blocks, residual);
  if (certified && drifts(problem, point, certified.rowRank && certified.secondOrder)) {
    unchecked = "not-a-kkt-point";
    certified = null;
  }

  let nature: Nature = "uncertified";
  if (unchecked !== "not-a-kkt-point" && isConvex(problem)) nature = "global-minimiser";
  else if (certified?.secondOrder) nature = "strict-local-minimiser";
  else if (certified?.descends) nature = "not-a-minimiser";

  return {
    blocks: cases,
    strictlyComplementary: !cases.some(isDegenerate),
    rowRank: certified?.rowRank ?? null,
    secondOrder: certified?.secondOrder ?? null,
    margins: spectralValues.map((values, i) => (isDegenerate(cases[i]) ? 0 : Math.min(...values.map(Math.abs)))),
    nature,
    singular: certified?.singular ?? null,
    spectralValues,
    zero,
    partition,
    conditions: certified?.conditions ?? null,
    unchecked,
  };
}

function isKktPoint({ b, objective }: Problem, { x, mu, lambda }: Point, residual: number): boolean {
  const size = largestEntry([x, mu, lambda, b, objective.kind === "quadratic" ? objective.c : []].map(largestEntry));
  return Number.isFinite(residual) && residual <= KKT_TOLERANCE * size + KKT_FLOOR;
}
