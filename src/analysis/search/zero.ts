import { dot } from "../householder.ts";
import { type Solved, spectralValuesOf } from "./follow.ts";

/** Solves at a position given in units of the reach. */
export type Probe = (position: readonly number[], near: Solved) => Solved | null;

type Equations = (solved: Solved) => number[];

const MOST_STEPS = 12;

/** How far the search may wander, in units of the reach. */
const LOST = 3;

/** The solution has a kink at the zero, so differences are taken over this fraction of the distance left to it… */
const DIFFERENCE_PER_DISTANCE = 0.01;

/** …but not over fewer roundings of the position than this. */
const SMALLEST_DIFFERENCE = 500;

/** An equation whose gradient is this close to the others' span adds nothing to them. */
const DEPENDENT = 1e-5;

/** The gradient of each equation, by differences over `h`: forwards, or backwards if a kink or no solution lies ahead. */
export function slopes(probe: Probe, equations: Equations, position: readonly number[], here: Solved, h: number) {
  const values = equations(here);
  const signs = (solved: Solved) => spectralValuesOf(solved).map(Math.sign).join();
  const piece = signs(here);
  const gradients = values.map((): number[] => []);
  for (let k = 0; k < position.length; k++) {
    const ahead = probe(position.with(k, position[k] + h), here);
    const behind = ahead && signs(ahead) === piece ? null : probe(position.with(k, position[k] - h), here);
    const beside = behind ?? ahead;
    if (!beside) return null;
    for (const [i, value] of equations(beside).entries()) gradients[i].push((value - values[i]) / (behind ? -h : h));
  }
  return gradients;
}

/**
 * Newton's method with shortest steps from the origin, which ends near the foot of the perpendicular on a border.
 * It stops where the next step would be under `rounding`.
 */
export function findZero(
  probe: Probe,
  equations: Equations,
  origin: readonly number[],
  start: Solved,
  rounding: number,
) {
  let position = [...origin];
  let here: Solved | null = start;
  let gradients: number[][] | null = null;
  for (let k = 0; k < MOST_STEPS && here; k++) {
    const values = equations(here);
    const distance: number = gradients ? Math.hypot(...shortestStep(gradients, values)) : 0.01;
    if (distance <= rounding) return position;
    const h = Math.max(DIFFERENCE_PER_DISTANCE * distance, SMALLEST_DIFFERENCE * rounding);
    gradients = slopes(probe, equations, position, here, h);
    if (!gradients) return null;
    const step = shortestStep(gradients, values);
    position = position.map((entry, i) => entry + step[i]);
    if (!(Math.hypot(...position) <= LOST)) return null;
    here = probe(position, here);
  }
  return here && position;
}

/** The shortest d with gradients · d = −values, by Gram–Schmidt with pivoting; dependent equations are left out. */
function shortestStep(gradients: readonly number[][], values: readonly number[]): number[] {
  let rows = gradients.map((gradient, i) => ({ gradient, value: values[i] }));
  let step = gradients[0].map(() => 0);
  const floor = DEPENDENT ** 2 * Math.max(...gradients.map((gradient) => dot(gradient, gradient)));
  while (rows.length > 0) {
    const [pivot, ...rest] = rows.toSorted((a, b) => dot(b.gradient, b.gradient) - dot(a.gradient, a.gradient));
    const square = dot(pivot.gradient, pivot.gradient);
    if (!(square > floor)) break;
    step = step.map((entry, i) => entry - (pivot.value / square) * pivot.gradient[i]);
    rows = rest.map(({ gradient, value }) => {
      const share = dot(gradient, pivot.gradient) / square;
      return {
        gradient: gradient.map((entry, i) => entry - share * pivot.gradient[i]),
        value: value - share * pivot.value,
      };
    });
  }
  return step;
}
