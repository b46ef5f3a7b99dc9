import type { Conic } from "./conic.ts";
import { evaluate, evaluateInteger } from "./evaluate.ts";
import { degree, is, sub } from "./expression.ts";
import { typesetChain, typesetMember } from "./latex.ts";
import { fail, located } from "./limits.ts";
import type { Scope } from "./scope.ts";
import type { Constraint, Signed } from "./syntax.ts";
import { isScalar, requireSameShape, vector } from "./tensor.ts";

/** Hands one written constraint to `conic`, and returns it typeset. */
export function lowerConstraint(constraint: Constraint, scope: Scope, conic: Conic): string {
  const { at } = constraint;
  return located(at, () => {
    if (constraint.kind === "cone") {
      const { node, rotated, size } = constraint;
      const items = vector([evaluate(node, scope)]);
      const n = size ? evaluateInteger(size, scope, "a cone's size") : items.length;
      const declare = "For a vector, declare it, as in variables x";
      if (n !== items.length) fail(`the dimensions differ: ${items.length} against a cone of ${n}. ${declare}[${n}]`);
      if (rotated && n < 2) fail(`Kr needs at least 2 components. ${declare}[3]`);
      if (n === 1 && !size && node.kind === "name" && is(items[0], "variable")) {
        fail(`${node.name} is one number here. ${declare}[3]; or write ${node.name} >= 0`);
      }
      const latex = `${typesetMember(node)} \\in \\mathcal{K}${rotated ? "_r" : ""}^${n > 9 ? `{${n}}` : n}`;
      conic.origin = { at, latex: () => latex };
      if (rotated) conic.rotated(items);
      else conic.restrict("cone", items);
      return latex;
    }
    const { items } = constraint;
    const sides = items.map(({ node }) => evaluate(node, scope));
    // A unit, as in x >= 10 kg.
    const last = items[items.length - 1].node;
    if (last.kind === "product" && !last.items[1].sign && sides[0].items.some(degree))
      scope.refuseStrayWord(last.items[1].node);
    const whole = typesetChain(items);
    if (items.some(({ sign }) => sign === "<=") && items.some(({ sign }) => sign === ">=")) {
      fail("a chain of comparisons must run one way. Write two constraints");
    }
    if (sides[0].items.some(degree)) items.slice(1, -1).forEach(refuseRunOn);
    for (let k = 1; k < items.length; k++) {
      const { sign } = items[k];
      const [left, right] = [sides[k - 1], sides[k]];
      // A number bounds every component; but in an equation it is more likely a vector that was not declared.
      const spread = [left, right].some((side) => isScalar(side) && (sign !== "=" || !degree(side.items[0])));
      if (!spread) requireSameShape(left, right);
      const latex = items.length > 2 ? typesetChain(items.slice(k - 1, k + 1)) : whole;
      conic.origin = { at, latex: () => latex };
      const differences = (isScalar(left) ? right : left).items.map((_, i) => {
        const [a, b] = [left, right].map((side) => side.items[isScalar(side) ? 0 : i]);
        return sign === ">=" ? sub(b, a) : sub(a, b);
      });
      if (sign === "=") conic.restrict("equation", differences);
      else for (const difference of differences) conic.bound(difference);
    }
    if (sides.every((side, k) => !side.items.some(degree) && /name|number|list/.test(items[k].node.kind))) {
      fail("this constraint holds no variable. A name that is defined above is a number, not a variable");
    }
    return whole;
  });
}

/** `x >= 0 y >= 0` is two constraints that lost their comma, more likely than a chain through 0 y. */
function refuseRunOn({ node }: Signed): void {
  for (const term of node.kind === "sum" ? node.items.map((item) => item.node) : [node]) {
    if (term.kind !== "product") continue;
    const [left, right] = term.items;
    if (left.node.kind === "number" && !right.sign && right.node.at.from > left.node.at.to) {
      fail("this could be a product or the start of another constraint. Put * or a comma before it", right.node.at);
    }
  }
}
