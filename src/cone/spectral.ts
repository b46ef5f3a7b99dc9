import { norm } from "../linalg/vector.ts";

/** z = η₁u₁ + η₂u₂. */
export interface Spectral {
  /** η₁ = z₀ − ‖z̄‖. */
  readonly lower: number;
  /** η₂ = z₀ + ‖z̄‖. */
  readonly upper: number;
  /** w̄ = z̄/‖z̄‖; the first axis where z̄ = 0, and empty on a half-line. */
  readonly direction: number[];
  /** ½(1, −w̄). */
  readonly u1: number[];
  /** ½(1, w̄). */
  readonly u2: number[];
}

export type Region = "inside" | "polar" | "between" | "boundary" | "polar-boundary" | "apex";

/** ‖z̄‖, to the bit as the solver computes it. */
export function tailNorm(z: ArrayLike<number>): number {
  return norm(Float64Array.from(z), 1);
}

/** The spectral decomposition of Section 2. */
export function spectral(z: ArrayLike<number>): Spectral {
  const radius = tailNorm(z);
  const direction = Array.from({ length: z.length - 1 }, (_, i) => (radius === 0 ? +(i === 0) : z[i + 1] / radius));
  return {
    lower: z[0] - radius,
    upper: z[0] + radius,
    direction,
    u1: [0.5, ...direction.map((w) => 0 - w / 2)],
    u2: [0.5, ...direction.map((w) => w / 2)],
  };
}

/** Where z lies. A spectral value counts as zero up to `tolerance`. */
export function region(z: ArrayLike<number>, tolerance = 0): Region {
  const radius = tailNorm(z);
  const lower = z[0] - radius;
  const upper = z[0] + radius;
  if (lower > tolerance) return "inside";
  if (upper < -tolerance) return "polar";
  if (upper > tolerance) return lower < -tolerance ? "between" : "boundary";
  return lower < -tolerance ? "polar-boundary" : "apex";
}

/** z moved along the axis exactly onto bd K (sign 1) or −bd K (sign −1). */
export function onBoundary(z: ArrayLike<number>, sign: 1 | -1): number[] {
  return Array.from(z).with(0, 0 + sign * tailNorm(z));
}

/** Arw(z). */
export function arrowMatrix(z: ArrayLike<number>): number[][] {
  return Array.from(z, (_, i) => Array.from(z, (_, j) => (i === j ? z[0] : i * j === 0 ? z[i + j] : 0)));
}

/** P_K(z) = max(0, η₁)u₁ + max(0, η₂)u₂ (Lemma 2.2). */
export function project(z: ArrayLike<number>): number[] {
  const { lower, upper, u2 } = spectral(z);
  if (lower >= 0) return Array.from(z);
  return u2.map((u) => (upper <= 0 ? 0 : upper * u));
}
