import type { BlockPair } from "../../cone/product.ts";
import { addTransposedProduct } from "../../linalg/products.ts";
import type { SparseMatrix } from "../../linalg/sparse-matrix.ts";
import type { Triple } from "../../problem/triple.ts";
import type { Factoring, ReducedSystem } from "./reduced-system.ts";

/** Proposition 3.2's matrix [[H, −Aᵀ, −I], [A, 0, 0], [Va, 0, Vb]]: the one linear system of every method. */
export class BlockSystem {
  private H: SparseMatrix | null = null;

  constructor(
    private readonly reduced: ReducedSystem,
    private readonly pair: BlockPair,
    private A: SparseMatrix,
  ) {}

  /** @returns An estimate of 1/cond, and 0 on failure. */
  factor(A: SparseMatrix, H: SparseMatrix | null, factoring: Factoring): number {
    this.A = A;
    this.H = H;
    return this.reduced.factor(A, H, this.pair, factoring);
  }

  /**
   * Δλ = VaΔλ + VbΔλ takes its first part from the first row and its second from the third,
   * so each eigenvector gets the row that determines it well, and V = I gives λ = 0 exactly.
   */
  solve(rhs: Triple, step: Triple): void {
    const { pair, A, H } = this;
    const { x, mu, lambda } = step;
    const { x: first, lambda: third } = rhs;
    this.reduced.solve(pair, rhs, step);
    for (let j = 0; j < x.length; j++) lambda[j] = -first[j] - x[j];
    if (H) addTransposedProduct(H, 1, x, lambda);
    addTransposedProduct(A, -1, mu, lambda);
    pair.apply(pair.a, lambda, lambda);
    for (let j = 0; j < x.length; j++) lambda[j] += third[j];
  }
}
