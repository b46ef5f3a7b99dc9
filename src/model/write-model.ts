import { type SparseMatrix, toRows } from "../linalg/sparse-matrix.ts";
import type { Problem } from "../problem/problem.ts";
import { formatLiteral } from "./edit.ts";

type Summand = [coefficient: number, monomial: string];

function polynomial(summands: Summand[]): string {
  const terms = summands.flatMap(([coefficient, monomial]) => {
    const size = Math.abs(coefficient);
    return size
      ? [`${coefficient < 0 ? "-" : "+"} ${size === 1 && monomial ? monomial : `${size} ${monomial}`}`.trim()]
      : [];
  });
  return terms.join(" ").replace(/^\+ |^(-) /, "$1");
}

const linear = (coefficients: ArrayLike<number>, sign = 1) =>
  Array.from(coefficients, (value, j): Summand => [sign * value, `x${j + 1}`]);

function quadratic(Q: SparseMatrix | null, sign: number): Summand[] {
  return (Q ? toRows(Q) : []).flatMap((row, i) =>
    row
      .slice(i)
      .map(
        (value, k): Summand => (k ? [sign * value, `x${i + 1} x${i + k + 1}`] : [(sign * value) / 2, `x${i + 1}^2`]),
      ),
  );
}

/** A small problem as a model in x1…xn that reads back to the same standard form. */
export function writeModel({ cones, objective, sense, A, b, start }: Problem, title = ""): string {
  const sign = sense === "maximize" ? -1 : 1;
  const goal =
    objective.kind === "quadratic"
      ? polynomial([...quadratic(objective.Q, sign), ...linear(objective.c, sign), [sign * objective.constant, ""]])
      : sign < 0
        ? `-(${objective.text})`
        : objective.text;
  let next = 0;
  const constraints = [
    ...cones.map((size) => {
      const names = Array.from({ length: size }, () => `x${++next}`).join(", ");
      return size === 1 ? `${names} >= 0` : `(${names}) in K`;
    }),
    ...toRows(A).map((row, i) => `${polynomial(linear(row)) || "0 x1"} = ${b[i]}`),
  ];
  const starts = Object.entries({ primal: start.x, mu: start.mu, lambda: start.lambda }).flatMap(([part, value]) =>
    value?.length ? [`start ${part} = ${formatLiteral(Array.from(value))}`] : [],
  );
  const paragraphs = [
    [...(title ? [`# ${title.replace(/[\s\x85]+/g, " ")}`] : []), `variables x[${A.columns}]`],
    [`${sense} ${goal || 0}`, ...(constraints.length ? ["subject to"] : []), ...constraints.map((line) => `  ${line}`)],
    starts,
  ];
  return `${paragraphs
    .map((lines) => lines.join("\n"))
    .join("\n\n")
    .trimEnd()}\n`;
}
