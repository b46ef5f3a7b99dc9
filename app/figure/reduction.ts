import { spectral } from "../../src/index.ts";
import { type Vec3, vec3 } from "./vector.ts";

/** How a block of any dimension is drawn in three. */
export interface Reduction {
  place(y: readonly number[]): Vec3;
  /** The block's vector at a place; what the picture leaves out is taken from `like`. */
  lift(p: Vec3, like: readonly number[]): number[];
}

const inner = (u: readonly number[], v: readonly number[]) => u.reduce((sum, entry, i) => sum + entry * v[i], 0);

/**
 * Up to K³ a vector is drawn as it is. Beyond, y goes to (y₀, ȳ·w̄, ±‖ȳ − (ȳ·w̄)w̄‖) with w̄ the direction of s̄.
 * That keeps y₀ and ‖ȳ‖, so inside, on and outside the cone stay true.
 */
export function reductionAlong(s: readonly number[]): Reduction {
  if (s.length <= 3) return { place: vec3, lift: (p) => p.slice(0, s.length) };
  const w = spectral(s).direction;
  const across = (bar: readonly number[]) => {
    const share = inner(bar, w);
    return bar.map((entry, i) => entry - share * w[i]);
  };
  const slimmest = w.reduce((best, entry, i) => (Math.abs(entry) < Math.abs(w[best]) ? i : best), 0);
  const reference = across(w.map((_, i) => Number(i === slimmest)));
  const signedLength = (rest: number[]) => (inner(rest, reference) < 0 ? -1 : 1) * Math.hypot(...rest);
  return {
    place: ([up, ...bar]) => [up, inner(bar, w), signedLength(across(bar))],
    lift([up, a, b], [, ...bar]) {
      const own = across(bar);
      const rest = Math.hypot(...own) > 1e-9 * Math.hypot(...bar) ? own : reference;
      const size = signedLength(rest);
      return [up, ...w.map((entry, i) => a * entry + (b * rest[i]) / size)];
    },
  };
}
