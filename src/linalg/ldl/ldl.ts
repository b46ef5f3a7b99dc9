import type { SparseMatrix } from "../sparse-matrix.ts";
import { eliminationTree, groupColumns } from "./elimination-tree.ts";
import { allocateFactor, type Factor, factorise, type Regularisation } from "./factor.ts";
import { graphOf } from "./graph.ts";
import { layOut } from "./layout.ts";
import { minimumDegreeOrder } from "./minimum-degree.ts";
import { substituteBackward, substituteForward } from "./substitute.ts";
import { findSupernodes } from "./supernodes.ts";

export type { Regularisation };

/**
 * For entries of size about 1: a pivot under the threshold is rounding error, and a replacement near the square root
 * of the precision balances the change to the matrix against the growth in L. Iterative refinement removes the change.
 */
const DEFAULT_REGULARISATION: Regularisation = { threshold: 1e-13, replacement: 1e-7 };

export interface LdlOptions {
  /** Nonzero for each row to eliminate before the unmarked rows that it is coupled to. Dense rows go last even so. */
  readonly early?: ArrayLike<number>;
}

/** PKPᵀ = LDLᵀ for matrices K of one pattern. Neither method allocates. */
export interface Ldl {
  /** `order[k]` is the row of K that is eliminated k-th. */
  readonly order: Int32Array;
  /** How many numbers the factor stores. */
  readonly entries: number;
  /** Factorises the matrix with these values in the analysed pattern, and returns how many pivots it replaced. */
  factor(values: Float64Array, regularisation?: Regularisation): number;
  /** Overwrites the first n entries of `rhs` with K⁻¹·rhs, for the K factorised last. */
  solve(rhs: Float64Array): void;
}

/**
 * Prepares to factorise symmetric quasi-definite matrices, which have an LDLᵀ in every order (Vanderbei, 1995), so
 * that the order can be chosen once, for sparsity alone. Throws an `InputError` if the factor would be too large.
 *
 * @param upper The upper triangle. Only its pattern is read.
 * @param signs The sign, 1 or −1, that each row's pivot should have.
 */
export function analyseLdl(upper: SparseMatrix, signs: Int8Array, { early }: LdlOptions = {}): Ldl {
  const graph = graphOf(upper);
  if (signs.length !== graph.size) throw new RangeError(`${graph.size} rows need as many signs, not ${signs.length}.`);
  const tree = groupColumns(eliminationTree(graph, minimumDegreeOrder(graph, early)));
  const { order } = tree;
  const layout = layOut(graph, order, findSupernodes(graph, tree), upper.columnStart[graph.size]);
  const orderedSigns = signs.map((_, k) => signs[order[k]]);
  return new SupernodalLdl(order, allocateFactor(layout, orderedSigns));
}

class SupernodalLdl implements Ldl {
  readonly entries: number;
  private readonly permuted: Float64Array;

  constructor(
    readonly order: Int32Array,
    private readonly numbers: Factor,
  ) {
    this.entries = numbers.L.length;
    this.permuted = new Float64Array(order.length);
  }

  factor(values: Float64Array, regularisation = DEFAULT_REGULARISATION): number {
    return factorise(this.numbers, values, regularisation);
  }

  solve(rhs: Float64Array): void {
    const { order, permuted, numbers } = this;
    for (let k = 0; k < order.length; k++) permuted[k] = rhs[order[k]];
    substituteForward(numbers, permuted);
    substituteBackward(numbers, permuted);
    for (let k = 0; k < order.length; k++) rhs[order[k]] = permuted[k];
  }
}
