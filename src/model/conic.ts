import { add, degree, div, type Expression, leaf, make, mul, neg, square, sub, sum, type Term } from "./expression.ts";
import { type Atom, affinePart, expand, type Form } from "./form.ts";
import { fail, MODEL_LIMITS } from "./limits.ts";
import { asNorm, completeSquares } from "./squares.ts";
import type { Node } from "./syntax.ts";
import type { Span } from "./tokens.ts";

/** The text that a row or a cone came from. */
export interface Origin {
  readonly at: Span;
  latex(): string;
}

/** Affine rows that together lie in a cone, or each equal 0. */
export interface Restriction {
  readonly kind: "cone" | "equation";
  readonly rows: readonly Form[];
  readonly origin: Origin;
}

/** Something that sliders and points must not make negative. */
export interface Condition {
  readonly value: Expression;
  readonly reason: string;
  readonly at: Span;
}

const NOT_CONVEX = "the constraint is not convex";
const KINK_OUTSIDE = `${NOT_CONVEX}. A norm, abs or max belongs on the smaller side, as in norm(x, y) <= t`;
const INDEFINITE = `${NOT_CONVEX}. Write x² + y² ≤ t² as norm(x, y) <= t, and w² ≤ 2 u v as (u, v, w) in Kr`;
const NOT_CONIC = "a constraint holds only linear and convex quadratic terms, norm, abs, max, min and sqrt";
const KINK_MAXIMISED =
  "the objective is not convex and has a kink. A norm, abs or max is minimised, with a weight of at least 0";

const isNegative = (e: Expression) => typeof e === "number" && e < 0;

/** Rewrites constraints and objectives as affine rows in cones, with new variables where that needs them. */
export class Conic {
  readonly restrictions: Restriction[] = [];
  readonly conditions: Condition[] = [];
  /** The epigraph variables. */
  readonly auxiliaries: Term[] = [];
  private depth = 0;

  constructor(public origin: Origin) {}

  restrict(kind: Restriction["kind"], expressions: readonly Expression[]): void {
    const rows = expressions.map(expand);
    if (rows.some(({ atoms }) => atoms.length)) {
      if (kind === "equation") fail(`${NOT_CONVEX}: an equation must be linear. Did you mean <= ?`);
      fail(
        "what stands inside a cone, a norm or abs must be linear, and a name that is not defined is a variable. Define the data, or bound the inner part by a new variable",
      );
    }
    this.restrictions.push({ kind, rows, origin: this.origin });
  }

  /** 2 u v ≥ ‖w‖² is K turned by 45° in its first two coordinates. */
  rotated([u, v, ...w]: readonly Expression[]): void {
    this.restrict("cone", [mul(Math.SQRT1_2, add(u, v)), mul(Math.SQRT1_2, sub(u, v)), ...w]);
  }

  /** e ≤ 0. */
  bound(e: Expression): void {
    if (++this.depth > MODEL_LIMITS.nesting) fail(`nested over ${MODEL_LIMITS.nesting} deep`);
    const form = expand(e);
    const quadratic = form.atoms.filter(({ term }) => term.degree === 2);
    const others = form.atoms.filter(({ term }) => term.degree !== 2);
    const affine = affinePart(form);
    if (others.length === 1 && !quadratic.length) this.boundAtom(others[0], neg(affine));
    else {
      const rest = sum([affine, ...others.map((atom) => this.epigraph(atom))]);
      if (quadratic.length) this.boundQuadratic({ ...expand(rest), atoms: quadratic });
      else this.restrict("cone", [neg(rest)]);
    }
    this.depth--;
  }

  /** The objective with an epigraph variable in place of each kink. */
  smooth(f: Expression, typeset: (node: Node) => string): Expression {
    const form = expand(f);
    if (!form.atoms.some(hasKink)) return f;
    const whole = this.origin;
    const terms = form.atoms.map((atom) => {
      const { weight, term } = atom;
      if (!hasKink(atom)) return mul(weight, term);
      const { source } = term;
      this.origin = source ? { at: source.at, latex: () => typeset(source) } : whole;
      this.require([weight], KINK_MAXIMISED);
      return mul(weight, this.epigraph({ weight: 1, term }));
    });
    return sum([affinePart(form), ...terms]);
  }

  private epigraph(atom: Atom): Term {
    const t = leaf("variable");
    this.auxiliaries.push(t);
    this.boundAtom(atom, t);
    return t;
  }

  /** weight · term ≤ limit. */
  private boundAtom({ weight, term }: Atom, limit: Expression): void {
    const { op, a, parts } = term;
    if (parts) {
      this.require([weight], KINK_OUTSIDE);
      const scaled = parts.map((part) => mul(weight, part));
      if (op === "norm") this.restrict("cone", [limit, ...scaled]);
      else for (const part of scaled) this.bound(sub(part, limit));
    } else if (op !== "sqrt")
      fail(`${NOT_CONIC}. Write 1/x ≤ t as (x, t, sqrt(2)) in Kr, and log x ≥ 1 as x >= exp(1)`);
    else if (degree(a) === 1 || isNegative(weight)) {
      // The root is concave here: it is replaced by any t with t² ≤ a.
      const t = leaf("variable");
      this.auxiliaries.push(t);
      this.require([neg(weight)], `${NOT_CONVEX}. This root belongs on the larger side; or square both sides`);
      this.bound(sub(square(t), a));
      this.bound(sub(mul(weight, t), limit));
    } else {
      const reason = `${NOT_CONVEX}. Under this root there must be a sum of squares`;
      const { roots, conditions } = asNorm(a) ?? fail(reason);
      this.require([weight], KINK_OUTSIDE);
      this.require(conditions, reason);
      this.restrict("cone", [limit, ...roots.map((root) => mul(weight, root))]);
    }
  }

  private boundQuadratic(form: Form): void {
    const { roots, rest, conditions } = completeSquares(form);
    this.require(conditions, INDEFINITE);
    const room = neg(rest);
    // A negative room keeps its sign, so that the cone is as empty as the constraint.
    if (!degree(room)) this.restrict("cone", [make("signed-root", room), ...roots]);
    else this.restrict("cone", [div(add(room, 1), 2), div(sub(room, 1), 2), ...roots]);
  }

  private require(values: readonly Expression[], reason: string): void {
    const { at } = this.origin;
    for (const value of values) {
      if (isNegative(value)) fail(reason, at);
      if (typeof value !== "number") this.conditions.push({ value, reason, at });
    }
  }
}

/** A root of squares alone is a norm written out; with a constant under it, it is smooth. */
function hasKink({ weight, term }: Atom): boolean {
  if (term.parts) return true;
  return term.op === "sqrt" && !isNegative(weight) && !!asNorm(term.a)?.roots.every((root) => degree(root));
}
