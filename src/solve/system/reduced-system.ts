import type { BlockPair } from "../../cone/product.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import type { Triple } from "../../problem/triple.ts";

/** How a factorisation trades accuracy for speed and safety. */
export interface Factoring {
  /** δ: the reduced matrix becomes [[H + Vb⁻¹Va + δI, Aᵀ], [A, −δI]], which survives dependent rows. */
  readonly regularisation: number;
  /** For a back end that pivots, the least ratio of a pivot to its column. Smaller keeps more zeros. */
  readonly pivotThreshold: number;
  /** For a back end that does not, what smaller eigenvalues of Vb are raised to. */
  readonly floor: number;
  /**
   * For the same, δ is multiplied by this for Δx and divided by it for Δμ; 1 unless given. Stability depends only on the
   * product, and with about ‖λ‖/‖x‖ neither row of the step is spoilt more than the other.
   */
  readonly balance?: number;
}

/**
 * What is left of Proposition 3.2's system when Δλ is eliminated:
 * (H + Vb⁻¹Va)Δx − AᵀΔμ = r₁ + Vb⁻¹r₃ and AΔx = r₂.
 */
export interface ReducedSystem {
  /** Whether the factors are those of the matrix as it is asked for; if not, solutions need refining. */
  readonly exact: boolean;
  /** @returns An estimate of 1/cond from the pivots, 0 on failure; 1 from a back end that cannot tell. */
  factor(A: SparseMatrix, H: SparseMatrix | null, pair: BlockPair, factoring: Factoring): number;
  /** Says that A or H may have changed in place since the last `factor`. The factors stay usable. */
  forgetData?(): void;
  /** Writes Δx and Δμ, and may spoil Δλ. The pair must be as it was when factored. */
  solve(pair: BlockPair, rhs: Triple, step: Triple): void;
}
