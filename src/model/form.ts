import { degree, div, type Expression, make, mul, neg, sum, type Term } from "./expression.ts";
import { STORAGE_COST, spend } from "./limits.ts";

export interface Atom {
  readonly weight: Expression;
  readonly term: Term;
}

/** constant + Σ coefficient · variable + Σ weight · term, where no coefficient or weight holds a variable. */
export interface Form {
  readonly constant: Expression;
  readonly linear: Map<Term, Expression>;
  /** The terms that are not affine. */
  readonly atoms: Atom[];
}

/** Adds up expressions by key, and drops the sums that are zero whatever the sliders and points. */
export class Tally<Key> {
  private readonly lists = new Map<Key, Expression[]>();

  add(key: Key, e: Expression): void {
    const list = this.lists.get(key);
    if (!list) {
      spend(STORAGE_COST);
      this.lists.set(key, [e]);
    } else if (typeof e === "number" && typeof list[0] === "number") list[0] += e;
    else list.push(e);
  }

  totals(): Map<Key, Expression> {
    const totals = new Map<Key, Expression>();
    for (const [key, list] of this.lists) {
      const total = sum(list);
      if (total !== 0) totals.set(key, total);
    }
    return totals;
  }
}

export function expand(e: Expression): Form {
  const constants: Expression[] = [];
  const terms = new Tally<Term>();
  const visit = (e: Expression, weight: Expression): void => {
    spend(1);
    if (typeof e === "number" || !e.degree) constants.push(mul(weight, e));
    else if (e.op === "add" || e.op === "sub") {
      visit(e.a, weight);
      visit(e.b, e.op === "add" ? weight : neg(weight));
    } else if (e.op === "neg") visit(e.a, neg(weight));
    else if (e.op === "mul" && !degree(e.a)) visit(e.b, mul(weight, e.a));
    else if ((e.op === "mul" || e.op === "div") && !degree(e.b)) visit(e.a, make(e.op, weight, e.b));
    else terms.add(e, weight);
  };
  spend(STORAGE_COST);
  visit(e, 1);
  const linear = terms.totals();
  const atoms: Atom[] = [];
  for (const [term, weight] of linear) {
    if (term.op !== "variable" && linear.delete(term)) atoms.push({ weight, term });
  }
  return { constant: sum(constants), linear, atoms };
}

export function affinePart({ constant, linear }: Form): Expression {
  return sum([constant, ...[...linear].map(([variable, coefficient]) => mul(coefficient, variable))]);
}

/** The upper triangle of the symmetric S with Σ atoms = zᵀSz, where z holds the variables and then a 1. */
export function gram(atoms: readonly Atom[], position: (variable: Term) => number, last: number) {
  const entries = new Tally<number>();
  const coefficients = (e: Expression) => {
    const { linear, constant } = expand(e);
    const list = [...linear].map(([variable, value]) => ({ at: position(variable), value }));
    return constant === 0 ? list : [...list, { at: last, value: constant }];
  };
  for (const { weight, term } of atoms) {
    const left = coefficients(term.a);
    const squared = term.op === "pow";
    const right = squared ? left : coefficients(term.b);
    spend(left.length * right.length);
    for (const p of left) {
      const scaled = mul(weight, p.value);
      for (const q of right) {
        if (squared && q.at < p.at) continue;
        const entry = mul(scaled, q.value);
        const key = Math.min(p.at, q.at) * (last + 1) + Math.max(p.at, q.at);
        entries.add(key, squared || p.at === q.at ? entry : div(entry, 2));
      }
    }
  }
  return [...entries.totals()].map(([key, value]) => ({ i: Math.floor(key / (last + 1)), j: key % (last + 1), value }));
}
