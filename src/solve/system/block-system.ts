import { BlockPair, type ProductCone } from "../../cone/product.ts";
import { addConstraintProducts, addTransposedProduct } from "../../linalg/products.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import { addScaled, norm } from "../../linalg/vector.ts";
import { Triple } from "../../problem/triple.ts";
import type { Factoring, ReducedSystem } from "./reduced-system.ts";

/** Refinement ends when the defect falls by less than this factor in a round, or after so many rounds. */
const WORTHWHILE_GAIN = 2;
const MOST_ROUNDS = 8;

/** Proposition 3.2's matrix [[H, −Aᵀ, −I], [A, 0, 0], [Va, 0, Vb]]: the one linear system of every method. */
export class BlockSystem {
  /** Whether the last factorisation succeeded. */
  factored = false;
  /** A copy, so that the factors stay usable when the point moves on. */
  private readonly pair: BlockPair;
  private H: SparseMatrix | null = null;
  private spare: { readonly defect: Triple; readonly correction: Triple } | undefined;

  constructor(
    private readonly reduced: ReducedSystem,
    cone: ProductCone,
    private A: SparseMatrix,
  ) {
    this.pair = new BlockPair(cone);
  }

  get exact(): boolean {
    return this.reduced.exact;
  }

  /** @returns An estimate of 1/cond, and 0 on failure. */
  factor(A: SparseMatrix, H: SparseMatrix | null, pair: BlockPair, factoring: Factoring): number {
    this.A = A;
    this.H = H;
    this.pair.set(pair);
    const conditioning = this.reduced.factor(A, H, pair, factoring);
    this.factored = conditioning > 0;
    return conditioning;
  }

  /** Must be called if A or H may have changed in place. */
  forgetData(): void {
    this.reduced.forgetData?.();
  }

  solve(rhs: Triple, step: Triple): void {
    this.solveReduced(rhs, step);
    this.recoverLambda(rhs, step);
  }

  /** Δx and Δμ alone. */
  solveReduced(rhs: Triple, step: Triple): void {
    this.reduced.solve(this.pair, rhs, step);
  }

  /**
   * Δλ = VaΔλ + VbΔλ takes its first part from the first row and its second from the third,
   * so each eigenvector gets the row that determines it well, and V = I gives λ = 0 exactly.
   */
  recoverLambda({ x: first, lambda: third }: Triple, { x, mu, lambda }: Triple): void {
    const { pair, A, H } = this;
    for (let j = 0; j < x.length; j++) lambda[j] = -first[j] - x[j];
    if (H) addTransposedProduct(H, 1, x, lambda);
    addTransposedProduct(A, -1, mu, lambda);
    pair.apply(pair.a, lambda, lambda);
    for (let j = 0; j < x.length; j++) lambda[j] += third[j];
  }

  /** out = the matrix, without regularisation, times the step, less the right-hand side. */
  defect(rhs: Triple, { x, mu, lambda }: Triple, out: Triple): number {
    const { pair, A, H } = this;
    const { x: first, mu: second, lambda: third } = out;
    for (let j = 0; j < x.length; j++) third[j] = x[j] - lambda[j];
    pair.apply(pair.a, third, third);
    for (let j = 0; j < x.length; j++) {
      first[j] = -lambda[j] - rhs.x[j];
      third[j] += lambda[j] - rhs.lambda[j];
    }
    for (let i = 0; i < mu.length; i++) second[i] = -rhs.mu[i];
    if (H) addTransposedProduct(H, 1, x, first);
    addConstraintProducts(A, x, mu, second, first);
    return norm(out.all);
  }

  /** Iterative refinement of a solution, until its defect is at most `goal`. Returns the defect. */
  refine(rhs: Triple, step: Triple, goal: number): number {
    const { rows: m, columns: n } = this.A;
    this.spare ??= { defect: new Triple(n, m), correction: new Triple(n, m) };
    const { defect, correction } = this.spare;
    let size = this.defect(rhs, step, defect);
    for (let round = 0; round < MOST_ROUNDS && size > goal; round++) {
      this.solve(defect, correction);
      addScaled(step.all, -1, correction.all, correction.all);
      const next = this.defect(rhs, correction, defect);
      if (!(next < size)) break;
      step.all.set(correction.all);
      if (next * WORTHWHILE_GAIN > size) return next;
      size = next;
    }
    return size;
  }
}
