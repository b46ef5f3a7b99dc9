import { degree, div, is, make, mul, neg, sum } from "./expression.ts";
import { callFunction, normOrder } from "./functions.ts";
import { fail, located, MODEL_LIMITS } from "./limits.ts";
import { component, type Scope } from "./scope.ts";
import type { Node, Signed } from "./syntax.ts";
import {
  contract,
  isScalar,
  join,
  map,
  matrix,
  requireSameShape,
  scalar,
  type Tensor,
  transpose,
  vector,
} from "./tensor.ts";

/** Turns syntax into scalar expressions, one for each component. */
export function evaluate(node: Node, scope: Scope): Tensor {
  return located(node.at, () => {
    const value = evaluateShape(node, scope);
    if (node.kind !== "name" && value.items.some((e) => typeof e === "number" && !Number.isFinite(e))) {
      fail("this has no finite value");
    }
    return value;
  });
}

/** Numbers that no slider, point or variable can change. */
export function evaluateNumbers(node: Node, scope: Scope, what: string): number[] {
  const { items } = evaluate(node, scope);
  return items.map((e) => (typeof e === "number" ? e : fail(`${what} must be given in plain numbers`, node.at)));
}

export function evaluateInteger(node: Node, scope: Scope, what: string): number {
  const [value, extra] = evaluateNumbers(node, scope, what);
  return Number.isInteger(value) && extra === undefined ? value : fail(`${what} must be a whole number`, node.at);
}

function evaluateShape(node: Node, scope: Scope): Tensor {
  const each = (nodes: readonly Node[]) => nodes.map((item) => evaluate(item, scope));
  switch (node.kind) {
    case "number": {
      const [above, below = 1] = node.text.split("/");
      return scalar(+above / +below);
    }
    case "name":
      if (node.applied) scope.requireFactor(node.name, node.at);
      return scope.resolve(node.name, node.at);
    case "sum":
      return evaluateSum(node.items, scope);
    case "product":
      return evaluateProduct(node.items, scope);
    case "power": {
      const power = evaluatePower(node, scope);
      return isScalar(power) ? power : fail("a vector has no power. For Σ vᵢ² write norm(v)^2 or sum(v^2)");
    }
    case "transpose": {
      const base = evaluate(node.base, scope);
      if (isScalar(base) && degree(base.items[0]))
        fail("this is one variable, not a vector. Define data as c = (1, 2), or declare variables x[2]");
      if (isScalar(base) && !isOne(node.base)) fail("a number has no transpose. For a power of T, write ^(T)");
      return transpose(base);
    }
    case "call": {
      const summed = (item: Node) => (node.name === "sum" && item.kind === "power" ? evaluatePower(item, scope) : null);
      const first = node.items.slice(0, 1).map((item) => summed(item) ?? evaluate(item, scope));
      const order = first.length ? normOrder(node, first[0]) : undefined;
      if (!order) return callFunction(node, [...first, ...each(node.items.slice(1))]);
      node.reading = { ...node, items: node.items.slice(0, 1), order };
      return callFunction(node.reading, first);
    }
    case "index":
      return evaluateIndex(node, scope);
    case "list": {
      const parts = each(node.items);
      if (!parts.length) fail("these brackets are empty");
      const nested = node.items.some((item) => item.kind === "list" && item.square);
      if (!node.square || !(nested || (parts.length > 1 && !parts.some(isScalar)))) return { items: vector(parts) };
      for (const row of parts) requireSameShape({ items: vector([row]) }, parts[0]);
      return matrix(join(parts), parts[0].items.length);
    }
  }
}

/** Component by component. */
function evaluatePower({ base, exponent }: Node & { kind: "power" }, scope: Scope): Tensor {
  if (base.kind === "name" && base.name === "e" && !scope.find("e") && exponent.kind !== "number") {
    fail("e could be a variable or Euler's number. Write exp(…), or declare it: variables e");
  }
  const value = evaluate(base, scope);
  const { items } = evaluate(exponent, scope);
  if (items.length > 1) fail("an exponent is one number", exponent.at);
  return map(value, (e) => make("pow", e, items[0]));
}

function evaluateSum(items: readonly Signed[], scope: Scope): Tensor {
  const terms = items.map(({ sign, node }) => (sign === "-" ? map(evaluate(node, scope), neg) : evaluate(node, scope)));
  for (const term of terms) requireSameShape(terms[0], term);
  return map(terms[0], (_, k) => {
    const total = sum(terms.map((term) => term.items[k]));
    if (is(total, "sub")) {
      const [variable, point] = is(total.a, "parameter") ? [total.b, total.a] : [total.a, total.b];
      if (is(variable, "variable") && !scope.partners.has(point)) scope.partners.set(point, variable);
    }
    return total;
  });
}

const isOne = (node: Node) => node.kind === "number" && node.text === "1";

function evaluateProduct(items: readonly Signed[], scope: Scope): Tensor {
  let product = scalar(1);
  /** Whether a transposed vector waits for its column. */
  let row = false;
  items.forEach(({ sign, node }, k) => {
    const next = items[k + 1];
    if (node.kind === "name" && node.name.length > 2 && !next?.sign && next?.node.kind === "list") {
      scope.requireFactor(node.name, node.at, true);
    }
    let factor = evaluate(node, scope);
    // In 1ᵀx and xᵀ1 the 1 is a vector of ones.
    const before = items[k - 1]?.node;
    if (before?.kind === "transpose" && isOne(before.base) && !isScalar(factor)) {
      factor = contract({ items: Array(factor.items.length / (factor.columns ?? 1)).fill(1) }, factor);
      row = true;
    } else if (row && !product.columns && !next && isOne(node) && sign !== "/") factor = map(product, () => 1);
    const [left, right] = [product.items[0], factor.items[0]];
    if (sign === "/") {
      if (!isScalar(factor)) fail("a vector cannot divide. Divide by a number", node.at);
      if (right === 0) fail("this divides by zero", node.at);
      product = map(product, (e) => div(e, right));
    } else if (isScalar(factor)) {
      if ((product.columns || (row && !isScalar(product))) && is(right, "variable")) contract(product, factor);
      product = map(product, (e) => mul(e, right));
    } else if (isScalar(product)) product = map(factor, (e) => mul(left, e));
    else {
      if (!product.columns && !factor.columns && !row && sign !== "·") {
        fail("two vectors are multiplied. For their inner product write dot(u, v) or u' v");
      }
      product = contract(product, factor);
    }
    row = !isScalar(product) && (row || node.kind === "transpose");
  });
  if (degree(product.items[0]) > 1 && items.every(({ sign }) => sign !== "*")) {
    for (const { node } of items) scope.refuseStrayWord(node);
  }
  return product;
}

function evaluateIndex(node: Node & { kind: "index" }, scope: Scope): Tensor {
  const { name, items, at } = node;
  const whole = scope.find(name);
  if (whole && isScalar(whole) && !scope.find(`${name}1`))
    fail(`${name} is not a vector. For a product, write ${name} * (…)`);
  if (!items.length || items.length > (whole?.columns ? 2 : 1)) fail(`${name} does not take ${items.length} indices`);
  const indices = items.map((item) => evaluateInteger(item, scope, "an index"));
  if (indices[0] < 0 || indices[0] > MODEL_LIMITS.dimension) fail(`an index runs from 1 to ${MODEL_LIMITS.dimension}`);
  node.reading = { kind: "name", name: name + indices.join(","), at };
  return whole
    ? indices.reduce((part, index) => component(name, part, index, at), whole)
    : evaluate(node.reading, scope);
}
