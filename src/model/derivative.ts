import { add, degree, div, type Expression, make, mul, neg, sub, sum, type Term, varyingTerms } from "./expression.ts";

/** `seed` times the derivative of `term` by its first or its second operand. */
function chain(term: Term, seed: Expression, first: boolean): Expression {
  const { op, a, b } = term;
  switch (op) {
    case "add":
      return seed;
    case "sub":
      return first ? seed : neg(seed);
    case "neg":
      return neg(seed);
    case "mul":
      return mul(seed, first ? b : a);
    case "div":
      return first ? div(seed, b) : neg(mul(div(seed, b), term));
    case "pow": {
      if (!first) return mul(seed, mul(term, make("log", a)));
      // Where a slider makes the exponent 0, lowering it to −1 would give 0 · ∞ at a = 0.
      const lowered = degree(b) ? add(b, -1) : sub(b, make("div-or-zero", b, b));
      return mul(mul(seed, b), make("pow", a, lowered));
    }
    case "exp":
      return mul(seed, term);
    case "log":
      return div(seed, a);
    case "sin":
      return mul(seed, make("cos", a));
    case "cos":
      return neg(mul(seed, make("sin", a)));
    default:
      return div(mul(0.5, seed), term);
  }
}

/** The partial derivatives of a smooth expression, by reverse accumulation. */
export function gradient(e: Expression): Map<Term, Expression> {
  const seeds = new Map<Expression, Expression[]>([[e, [1]]]);
  const partials = new Map<Term, Expression>();
  for (const term of [...varyingTerms(e)].reverse()) {
    const seed = sum(seeds.get(term) ?? []);
    if (term.op === "variable") partials.set(term, seed);
    [term.a, term.b].forEach((operand, k) => {
      if (!degree(operand)) return;
      const list = seeds.get(operand) ?? [];
      list.push(chain(term, seed, k === 0));
      seeds.set(operand, list);
    });
  }
  return partials;
}
