import { region, spectral, tailNorm } from "./spectral.ts";

/** An element V of the B-subdifferential of P_K, in one of the three forms of (3). */
export type Element =
  | { readonly kind: "zero" }
  | { readonly kind: "identity" }
  | { readonly kind: "mixed"; readonly rho: number; readonly direction: number[] };

/** Which element is taken at a kink. */
export type Tie = "largest" | "smallest";

export interface Subdifferential {
  /** The case of Lemma 2.6. */
  readonly case: "a" | "b" | "c" | "d";
  /** The largest first. */
  readonly elements: Element[];
  /** Whether every mixed element, of any ρ and w̄, belongs too. */
  readonly family: boolean;
}

export interface Eigenpair {
  readonly value: number;
  /** Of length one. */
  readonly vector: number[];
}

/** Lemma 2.6. */
export function subdifferential(z: ArrayLike<number>): Subdifferential {
  const mixed = (rho: number): Element => ({ kind: "mixed", rho, direction: spectral(z).direction });
  switch (region(z)) {
    case "inside":
      return { case: "a", elements: [{ kind: "identity" }], family: false };
    case "polar":
      return { case: "a", elements: [{ kind: "zero" }], family: false };
    case "between":
      return { case: "a", elements: [mixed(z[0] / tailNorm(z))], family: false };
    case "boundary":
      return { case: "b", elements: [{ kind: "identity" }, mixed(1)], family: false };
    case "polar-boundary":
      return { case: "c", elements: [mixed(-1), { kind: "zero" }], family: false };
    case "apex":
      return { case: "d", elements: [{ kind: "identity" }, { kind: "zero" }], family: z.length > 1 };
  }
}

/** The V that the solver uses at s = z. */
export function derivative(z: ArrayLike<number>, tie: Tie = "largest"): Element {
  const { elements } = subdifferential(z);
  return elements[tie === "largest" ? 0 : elements.length - 1];
}

/** (3), written out. */
export function elementMatrix(element: Element, n: number): number[][] {
  const entry = (i: number, j: number): number => {
    if (element.kind !== "mixed") return +(element.kind === "identity" && i === j);
    const { rho, direction: w } = element;
    if (i * j === 0) return i === j ? 0.5 : w[i + j - 1] / 2;
    return ((i === j ? 1 + rho : 0) - rho * (w[i - 1] * w[j - 1])) / 2;
  };
  return Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
}

/** Lemma 2.5, and at a kink the element that `tie` names. */
export function jacobian(z: ArrayLike<number>, tie?: Tie): number[][] {
  return elementMatrix(derivative(z, tie), z.length);
}

/**
 * Lemma 2.7: the normal (−1, w̄), then the n − 2 directions around the cone, then the ruling (1, w̄).
 * 0 and I have every vector as an eigenvector, and get the same frame from `direction`.
 */
export function eigenpairs(element: Element, n: number, direction?: ArrayLike<number>): Eigenpair[] {
  const uniform = +(element.kind === "identity");
  if (n === 1) return [{ value: uniform, vector: [1] }];
  const mixed = element.kind === "mixed";
  const [normal, around, ruling] = mixed ? [0, (1 + element.rho) / 2, 1] : [uniform, uniform, uniform];
  const w = mixed ? element.direction : spectral([0, ...Array.from(direction ?? new Array(n - 1).fill(0))]).direction;
  const slanted = (sign: number) => [sign, ...w].map((entry) => entry * Math.SQRT1_2);
  return [
    { value: normal, vector: slanted(-1) },
    ...perpendiculars(w).map((v) => ({ value: around, vector: [0, ...v] })),
    { value: ruling, vector: slanted(1) },
  ];
}

/** An orthonormal basis of w̄'s complement. In the plane it turns with w̄, so a drawn arrow never flips. */
function perpendiculars(w: number[]): number[][] {
  if (w.length === 2) return [[0 - w[1], w[0]]];
  const mirror = w.with(0, w[0] + (w[0] < 0 ? -1 : 1));
  return w.slice(1).map((wj, j) => mirror.map((v, i) => +(i === j + 1) - (v * wj) / Math.abs(mirror[0])));
}
