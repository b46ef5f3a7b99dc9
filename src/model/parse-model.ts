import type { Cursor } from "./cursor.ts";
import { fail } from "./limits.ts";
import { parseConstraints, parseSize } from "./parse-constraints.ts";
import { isComparison, parseExpression } from "./parse-expression.ts";
import type { Node, StartPart, Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";

export function parseModel(cursor: Cursor): Syntax {
  const lists: Omit<Syntax, "sense" | "objective"> = {
    heading: cursor.heading,
    declarations: [],
    definitions: [],
    constraints: [],
    starts: [],
  };
  let goal: Pick<Syntax, "sense" | "objective"> | undefined;
  /** Whether `a = 1` is a constraint here, or a definition. */
  let constraining = false;
  const introduced = new Set<string>();
  const introduce = (): Token => {
    introduced.add(cursor.peek().text);
    return cursor.next();
  };
  const lastHeader = cursor.tokens.findLastIndex(({ text }) => text === "subject to");

  /** The texts of the tokens left on this line, or of the first few. */
  function restOfLine(): string {
    let line = cursor.peek().text;
    for (let k = 1; k < 40 && cursor.peek(k).gap !== "line"; k++) line += ` ${cursor.peek(k).text}`;
    return line;
  }

  /** A slider, or a list of numbers for a name that is no vector: neither could be an equation. */
  function onlyDefinable(): boolean {
    const line = restOfLine();
    const numbers = /^\w+ = [([][-\d.,;()[\] ]*$/.test(line) && /\d [,;] [-\d]/.test(line);
    return /^[^,;]* in \[/.test(line) || (numbers && !introduced.has(cursor.peek().text));
  }

  function objective(): void {
    const keyword = cursor.next();
    if (goal) fail("a model has one objective. Add the two, or make one a constraint", keyword);
    if (cursor.peek().text === "_") {
      fail("only names may stand under min. Use variables x[3], and put constraints after subject to", cursor.peek());
    }
    cursor.accept(":");
    // The objective's own name, as in max z = … and min f(x, y) = …
    const label = /^\w+ (\( [\w ,]+ \) )?[=:]/.exec(restOfLine());
    if (label && cursor.peek().kind === "name") cursor.index += label[0].split(" ").length;
    const continues = () => cursor.index < lastHeader || !/=| in /.test(restOfLine());
    goal = {
      sense: keyword.text.startsWith("min") ? "minimize" : "maximize",
      objective: parseExpression(cursor, continues),
    };
    if (isComparison(cursor.peek())) fail("the objective holds a comparison. Put it after subject to", cursor.peek());
    constraining = cursor.index > lastHeader;
  }

  function declarations(): void {
    let unsized = lists.declarations.length;
    do {
      if (cursor.peek().kind !== "name") cursor.unexpected("the name of a variable");
      const at = introduce();
      lists.declarations.push({ name: at.text, at, size: parseSize(cursor) });
      if (cursor.accept("in")) {
        if (!cursor.accept("R")) cursor.unexpected("R^n (bounds go after subject to)");
        const size = parseSize(cursor);
        for (; unsized < lists.declarations.length; unsized++) {
          lists.declarations[unsized] = { ...lists.declarations[unsized], size };
        }
      }
    } while (cursor.accept(",") || (cursor.peek().kind === "name" && cursor.peek().gap !== "line"));
    if (isComparison(cursor.peek())) fail("a declaration holds no bounds. Put them after subject to", cursor.peek());
  }

  /** CVXPY's x = Variable(3). */
  function pythonDeclaration(): void {
    const at = introduce();
    cursor.index += 2;
    lists.declarations.push({ name: at.text, at, size: parseSize(cursor) });
  }

  function start(): void {
    const keyword = cursor.next();
    const part = cursor.peek().text.toLowerCase().replace("primal", "x");
    if (!/^(x|mu|lambda)$/.test(part)) cursor.unexpected("primal, mu or lambda");
    if (lists.starts.some((other) => other.part === part)) fail("this start is given twice. Remove one", keyword);
    cursor.next();
    if (!cursor.accept("=")) cursor.unexpected("=");
    const node = parseExpression(cursor);
    lists.starts.push({ part: part as StartPart, node, at: cursor.span(keyword) });
  }

  function definition(): void {
    const at = introduce();
    cursor.next();
    const node = parseExpression(cursor);
    const range: Node | null = cursor.accept("in") ? parseExpression(cursor) : null;
    lists.definitions.push({ name: at.text, at, node, range });
  }

  while (cursor.peek().text) {
    const { text, kind } = cursor.peek();
    const second = kind === "name" ? cursor.peek(1).text : "";
    if (text === "subject to" || text === "where") {
      constraining = cursor.next().text !== "where";
      cursor.accept(":");
      continue;
    }
    if (cursor.accept(";")) continue;
    if (/^(end|bounds)$/i.test(text) && cursor.peek(1).gap === "line") {
      fail(
        `an LP file takes variables to be at least 0, but here they are free. Write x >= 0 where that is meant, and remove ${text}`,
        cursor.peek(),
      );
    }
    if (second === ":") {
      cursor.index += 2;
      continue;
    }
    if (/^m(in|ax)imize$/.test(text) || (!goal && /^m(in|ax)$/.test(text))) objective();
    else if (cursor.accept("variables")) declarations();
    else if ((second === "," || second === "in") && /^\w+( , \w+)* in R( \^|$| [,;])/.test(restOfLine()))
      declarations();
    else if (second === "=" && cursor.peek(2).text === "variables") pythonDeclaration();
    else if (text === "·")
      fail("JuMP's macros are not read. Write variables x[2], minimize … and subject to …", cursor.peek());
    else if (text === "start") start();
    else if (second === "=" && (!constraining || onlyDefinable())) definition();
    else if (goal || constraining)
      for (const constraint of parseConstraints(cursor)) lists.constraints.push(constraint);
    else cursor.unexpected("minimize, maximize, variables or a definition such as a = 1");

    if (cursor.atDecimalComma()) cursor.refuseDecimalComma();
    const { gap, text: following } = cursor.peek();
    if (/^[)\]}]$/.test(following)) fail(`this ${following} closes no bracket. Remove it, or open one`, cursor.peek());
    const parted = cursor.accept(",") || cursor.accept(";") || gap === "line";
    if (!parted && following !== "subject to" && following !== "where") cursor.unexpected("the end of the line");
  }
  if (!goal)
    fail("the model has no objective. Write minimize …, or minimize 0 for any feasible point", cursor.tokens[0]);
  return { ...lists, ...goal };
}
