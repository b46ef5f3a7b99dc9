import { spectral } from "../cone/spectral.ts";
import { type Element, eigenpairs } from "../cone/subdifferential.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { type BlockCase, blockCase, blockDifferences, type Zero } from "./cases.ts";

/** One cone at a KKT point, with the two ends of its B-subdifferential (Lemmas 3.4 and 3.7). */
export interface Block {
  readonly case: BlockCase;
  readonly offset: number;
  readonly size: number;
  /** Equal to `largest` where strict complementarity holds. */
  readonly smallest: Element;
  readonly largest: Element;
  /** The entry of D_β: (1 − η)/η = λ₀/x₀ by (7), where the print has x₀/λ₀. Zero but in case B. */
  readonly curvature: number;
}

export type Extreme = "smallest" | "largest";

/** How many eigenvalues of V are 0, between 0 and 1, and 1: the index sets of Proposition 3.2. */
export interface PartitionSizes {
  readonly alpha: number;
  readonly beta: number;
  readonly gamma: number;
}

/** A column of (Q_β, Q_γ); its entries stand from `offset` on. */
export interface Column {
  readonly offset: number;
  readonly entries: readonly number[];
  /** Positive in β, zero in γ. */
  readonly curvature: number;
}

export function blocksAt(problem: Problem, point: Point, zero: Zero): Block[] {
  let end = 0;
  return blockDifferences(problem, point, zero).map((s) => {
    const offset = end;
    end += s.length;
    const which = blockCase(s);
    const curvature = which === "B" ? point.lambda[offset] / point.x[offset] : 0;
    const [smallest, largest] = extremeElements(which, s, curvature);
    return { case: which, offset, size: s.length, smallest, largest, curvature };
  });
}

function extremeElements(which: BlockCase, s: number[], curvature: number): [Element, Element] {
  const mixed = (rho: number): Element => ({ kind: "mixed", rho, direction: spectral(s).direction });
  switch (which) {
    case "I":
      return [{ kind: "identity" }, { kind: "identity" }];
    case "0":
      return [{ kind: "zero" }, { kind: "zero" }];
    case "B": {
      const jacobian = mixed((1 - curvature) / (1 + curvature));
      return [jacobian, jacobian];
    }
    case "B0":
      return [mixed(1), { kind: "identity" }];
    case "0B":
      return [{ kind: "zero" }, mixed(-1)];
    case "00":
      return [{ kind: "zero" }, { kind: "identity" }];
  }
}

export function partitionSizes(blocks: readonly Block[], free: number, extreme: Extreme): PartitionSizes {
  let [all, beta, gamma] = [free, 0, free];
  for (const block of blocks) {
    const element = block[extreme];
    all += block.size;
    if (element.kind === "identity") gamma += block.size;
    if (element.kind === "mixed") gamma += block.case === "B0" ? block.size - 1 : 1;
    if (block.case === "B") beta += block.size - 2;
  }
  return { alpha: all - beta - gamma, beta, gamma };
}

/** The eigenvectors of V whose eigenvalue is not 0. */
export function activeColumns(problem: Problem, blocks: readonly Block[], extreme: Extreme): Column[] {
  const axes = (offset: number, count: number) =>
    Array.from({ length: count }, (_, j) => ({ offset: offset + j, entries: [1], curvature: 0 }));
  const columns = blocks.flatMap((block): Column[] => {
    const { offset, size, [extreme]: element } = block;
    if (element.kind !== "mixed") return axes(offset, element.kind === "identity" ? size : 0);
    const ruling = { offset, entries: [1, ...element.direction].map((entry) => entry * Math.SQRT1_2), curvature: 0 };
    if (block.case === "0B") return [ruling];
    const around = eigenpairs(element, size).slice(1, -1);
    return [...around.map(({ vector }) => ({ offset, entries: vector, curvature: block.curvature })), ruling];
  });
  return columns.concat(axes(problem.A.columns - problem.free, problem.free));
}
