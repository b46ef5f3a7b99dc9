import { degree, div, type Expression, make, mul, neg, sub, sum, type Term } from "./expression.ts";
import { affinePart, expand, type Form, gram } from "./form.ts";
import { spend } from "./limits.ts";

/** A quadratic form as ‖roots‖² + rest with `rest` affine, provided that no condition is negative. */
export interface Squares {
  readonly roots: Expression[];
  readonly rest: Expression;
  readonly conditions: Expression[];
}

/**
 * Completes the squares of a quadratic form, by LDLᵀ on expressions so that sliders may stand in it.
 * Squares that were written as such stay as written.
 */
export function completeSquares(form: Form): Squares {
  const { atoms } = form;
  if (atoms.some(({ term, weight }) => term.op !== "pow" || (typeof weight === "number" && weight < 0))) {
    return factorise(form);
  }
  const roots = atoms.map(({ term, weight }) => mul(make("signed-root", weight), term.a));
  return { roots, rest: affinePart(form), conditions: atoms.map(({ weight }) => weight) };
}

/** As `completeSquares`, with as much of the linear part as possible taken into the squares. */
function factorise(form: Form): Squares {
  const positions = new Map<Term, number>();
  for (const { term } of form.atoms) {
    for (const factor of [term.a, term.b]) {
      for (const variable of expand(factor).linear.keys())
        positions.set(variable, positions.get(variable) ?? positions.size);
    }
  }
  const n = positions.size;
  spend(n * n);
  const z: Expression[] = [...positions.keys(), 1];
  const S = z.map(() => z.map((): Expression => 0));
  for (const { i, j, value } of gram(form.atoms, (variable) => positions.get(variable) ?? n, n)) S[i][j] = value;
  const rest: Expression[] = [];
  S[n][n] = sum([S[n][n], form.constant]);
  for (const [variable, coefficient] of form.linear) {
    const i = positions.get(variable);
    if (i === undefined) rest.push(mul(coefficient, variable));
    else S[i][n] = sum([S[i][n], div(coefficient, 2)]);
  }
  const sizes = S.map((row, i) => make("signed-root", row[i]));
  const roots: Expression[] = [];
  const conditions: Expression[] = [];
  for (let k = 0; k < n; k++) {
    const pivot = S[k][k];
    // A zero pivot leaves its row: products there make the form indefinite, and its last entry is linear.
    const unused = sub(1, make("div-or-zero", pivot, pivot));
    conditions.push(pivot);
    rest.push(mul(mul(2, mul(unused, S[k][n])), z[k]));
    const row = [z[k]];
    for (let i = k + 1; i <= n; i++) {
      if (S[k][i] === 0) continue;
      if (i < n) conditions.push(neg(mul(unused, mul(S[k][i], S[k][i]))));
      const ratio = make("div-or-zero", S[k][i], pivot);
      row.push(mul(ratio, z[i]));
      for (let j = i; j <= n; j++) {
        if (S[k][j] === 0) continue;
        // Rounding must not make a semidefinite form look indefinite.
        S[i][j] = make("chop", sub(S[i][j], mul(ratio, S[k][j])), j < n ? mul(sizes[i], sizes[j]) : S[i][j]);
      }
    }
    if (pivot !== 0) roots.push(mul(make("signed-root", pivot), sum(row)));
  }
  return { roots, rest: sum([...rest, S[n][n]]), conditions };
}

/** The vector whose norm is √e, if e is a sum of squares and a constant. */
export function asNorm(e: Expression): Omit<Squares, "rest"> | null {
  if (degree(e) !== 2) return null;
  const form = expand(e);
  const { roots, rest, conditions } = form.linear.size ? factorise(form) : completeSquares(form);
  const { linear, constant } = expand(rest);
  const all = [...conditions, constant, ...[...linear.values()].map((slope) => neg(mul(slope, slope)))];
  if (all.some((condition) => typeof condition === "number" && !(condition >= 0))) return null;
  return { roots: constant === 0 ? roots : [...roots, make("signed-root", constant)], conditions: all };
}
