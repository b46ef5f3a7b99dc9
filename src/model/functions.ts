import { degree, type Expression, fold, make, neg, square, sum } from "./expression.ts";
import { fail } from "./limits.ts";
import type { Node } from "./syntax.ts";
import { contract, isScalar, map, scalar, type Tensor, vector } from "./tensor.ts";

type Call = Node & { kind: "call" };

/** Notes on a new term what it was made of and where it was written. */
function noted(e: Expression, source: Node, parts?: readonly Expression[]): Expression {
  return typeof e === "number" ? e : Object.assign(e, { source, parts });
}

const norm = (parts: readonly Expression[], source: Node) => noted(make("norm", sum(parts.map(square))), source, parts);

const maximum = (parts: readonly Expression[], source: Node) =>
  parts.length > 1 ? noted(fold("max", parts), source, parts) : parts[0];

/** The order in norm(v, 1): after a vector, a last bare number can only be that. */
export function normOrder(call: Call, first: Tensor): string | undefined {
  const [, last] = call.items;
  if (call.name !== "norm" || call.order || call.items.length !== 2) return undefined;
  if (last.kind === "name" && last.name === "inf") return last.name;
  return last.kind === "number" && first.items.length > 1 ? last.text : undefined;
}

export function callFunction(call: Call, values: readonly Tensor[]): Tensor {
  const { name, order = "2" } = call;
  const count = name === "dot" || name === "quad_form" ? 2 : /^(norm|sum|m)/.test(name) ? values.length || 1 : 1;
  if (values.length !== count)
    fail(`${name} takes ${count === 1 ? "one argument" : "two arguments"}, not ${values.length}`);
  const [first, second] = values;
  const [written, last] = call.items;
  switch (name) {
    case "dot":
      return contract({ items: vector([first]) }, { items: vector([second]) });
    case "quad_form":
      return contract(contract({ items: vector([first]) }, second), first);
    case "sum":
      // Other tools take max(v, 0) by component.
      if (values.length === 1 && written.kind === "call" && /^m(ax|in)$/.test(written.name))
        fail(`${written.name} gives one number, not one for each component. For Σ max(vᵢ, 0) write sum(v + abs(v))/2`);
      return scalar(sum(vector(values)));
    case "sum_squares":
      return scalar(sum(vector(values).map(square)));
    case "max":
      return scalar(maximum(vector(values), call));
    case "min":
      return scalar(neg(maximum(vector(values).map(neg), call)));
    case "abs":
      if (!order && first.items.length > 1)
        fail("|v| of a vector could be its length or each |vᵢ|. Write norm(v) or abs(v)");
      return map(first, (e) => norm([e], call));
    case "norm": {
      if (
        values.length === 2 &&
        last.kind === "name" &&
        /^[pq]$/.test(last.name) &&
        !isScalar(first) &&
        isScalar(second) &&
        !degree(second.items[0])
      )
        fail(
          `${last.name} could be the order or a component. Write the order as 1, 2 or inf, or write norm((v, ${last.name}))`,
        );
      const parts = vector(values);
      if (order === "2") return scalar(norm(parts, call));
      if (order === "1") return scalar(sum(parts.map((e) => norm([e], call))));
      if (order === "inf") return scalar(maximum([...parts, ...parts.map(neg)], call));
      return fail(`the norms are 1, 2 and inf, not ${order}. To append a component, write norm((v, ${order}))`);
    }
    default:
      return map(first, (e) => noted(make(name as "sqrt" | "exp" | "log" | "sin" | "cos", e), call));
  }
}
