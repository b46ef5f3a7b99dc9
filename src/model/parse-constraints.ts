import type { Cursor } from "./cursor.ts";
import { fail, located, STORAGE_COST, spend } from "./limits.ts";
import { isComparison, parseExpression } from "./parse-expression.ts";
import type { Constraint, Node, Signed } from "./syntax.ts";

/** Reads the size in K^3, R^n or lorentz(3), if there is one. */
export function parseSize(cursor: Cursor): Node | null {
  const bracket = cursor.peek().gap === "none" ? { "(": ")", "[": "]" }[cursor.peek().text] : undefined;
  if (!bracket && !cursor.accept("^")) return null;
  const closer = bracket ? cursor.next() && bracket : cursor.accept("{") && "}";
  if (closer && cursor.accept(closer)) return null;
  const size = parseExpression(cursor);
  if (closer && !cursor.accept(closer)) cursor.unexpected(closer);
  return size;
}

/** One constraint, or one for each name in `x, y >= 0`. */
export function parseConstraints(cursor: Cursor): Constraint[] {
  const first = cursor.peek();
  const subjects: Node[] = [];
  do {
    subjects.push(parseExpression(cursor, () => true));
    if (cursor.atDecimalComma()) cursor.refuseDecimalComma();
  } while (/^(name|index)$/.test(subjects[subjects.length - 1].kind) && cursor.accept(","));

  const afterSubjects = cursor.index;
  let chain: (node: Node) => Signed[];
  if (cursor.accept("in")) {
    if (cursor.peek().text !== "[") return cones(cursor, subjects);
    const range = parseExpression(cursor);
    if (range.kind !== "list" || range.items.length !== 2) fail("a range has two ends. Write [0, 1]", range.at);
    chain = (node) => [range.items[0], node, range.items[1]].map((node, k) => ({ sign: k ? "<=" : "", node }));
  } else {
    const rest: Signed[] = [];
    while (isComparison(cursor.peek())) rest.push({ sign: cursor.next().text, node: parseExpression(cursor) });
    if (!rest.length) {
      if (cursor.peek().gap !== "line") cursor.unexpected("<=, >=, = or in");
      fail("a constraint needs a comparison. Add <=, >=, = or in K", cursor.span(first));
    }
    chain = (node) => [{ sign: "", node }, ...rest];
    const [comma, name, sign] = [0, 1, 2].map((k) => cursor.peek(k));
    const bounded = rest.length === 1 && rest[0].node.kind === "name" && /^(number|sum)$/.test(subjects[0].kind);
    const constant = cursor.peek(-3).kind !== "name" && rest[0].sign !== "=";
    if (bounded && constant && comma.text === "," && name.gap !== "line" && sign.text === rest[0].sign) {
      const ways = "Write 0 <= (x, y) <= 1 for both, or part them with a semicolon";
      fail(`these bounds could hold for both names or for one each. ${ways}`, comma);
    }
  }
  const at = cursor.span(first);
  // What follows the names is evaluated once for each.
  located(at, () => spend(STORAGE_COST * (subjects.length - 1) * (cursor.index - afterSubjects)));
  return subjects.map((node) => ({ kind: "chain", items: chain(node), at }));
}

function cones(cursor: Cursor, subjects: Node[]): Constraint[] {
  const name = cursor.peek();
  const match =
    /^(?:([KQL]_?r|rsoc|rotated_?(?:lorentz|SecondOrderCone))|[KQL]|soc|lorentz|SecondOrderCone)(\d*)$/i.exec(
      name.text,
    );
  if (!match) fail("the sets are K, Kr and ranges such as [0, 1]. For a vector, write variables x[3]", name);
  cursor.next();
  const size: Node | null = match[2] ? { kind: "number", text: match[2], at: name } : parseSize(cursor);
  return subjects.map((node) => ({ kind: "cone", node, rotated: !!match[1], size, at: cursor.span(node.at) }));
}
