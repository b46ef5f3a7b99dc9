import { type SparseMatrix, toRows } from "../linalg/sparse-matrix.ts";
import type { Problem } from "../problem/problem.ts";
import { exactJson } from "./exact-json.ts";
import { entriesOf } from "./matrix-entries.ts";

/** A matrix with more places than this is written as its nonzero entries, as nobody would read its rows. */
const DENSE_PLACES = 10_000;

/** The JSON standard form, every number exact to the bit. It reads back to the same problem, in x1…xn. */
export function writeJson(problem: Problem): string {
  const { cones, free, sense, A, b, start } = problem;
  const given = Object.entries(start).flatMap(([part, vector]) => (vector ? [[part, Array.from(vector)]] : []));
  const members = {
    cones: exactJson(cones),
    free: free > 0 && exactJson(free),
    sense: sense === "maximize" && exactJson(sense),
    ...objectiveMembers(problem),
    A: b.length > 0 && matrixJson(A),
    b: b.length > 0 && exactJson(b),
    start: given.length > 0 && exactJson(Object.fromEntries(given)),
  };
  const lines = Object.entries(members).flatMap(([key, json]) => (json ? [`  "${key}": ${json}`] : []));
  return `{\n${lines.join(",\n")}\n}\n`;
}

/** The author's objective: the negative of the one that is minimised, for a maximisation. */
function objectiveMembers({ objective, sense }: Problem): Record<string, string | false> {
  const negated = sense === "maximize";
  if (objective.kind === "nonlinear")
    return { objective: exactJson(negated ? `-(${objective.text})` : objective.text) };
  const signed = (value: number) => (negated ? 0 - value : value);
  const { constant, c, Q } = objective;
  return {
    constant: constant !== 0 && exactJson(signed(constant)),
    c: exactJson(c.map(signed)),
    Q: Q !== null && matrixJson({ ...Q, values: Q.values.map(signed) }),
  };
}

function matrixJson(matrix: SparseMatrix): string {
  if (matrix.rows * matrix.columns > DENSE_PLACES) return exactJson(entriesOf(matrix));
  return `[\n    ${toRows(matrix).map(exactJson).join(",\n    ")}\n  ]`;
}
