import { InputError } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { fromRows, fromTriplets, type SparseMatrix } from "../linalg/sparse-matrix.ts";
import { readObjective } from "../model/index.ts";
import type { Objective, Problem } from "../problem/problem.ts";
import { checkStandardForm, type JsonMatrix, type JsonPath, type Refuse, type StandardForm } from "./json-schema.ts";
import { parseJson, placeOfPath } from "./json-text.ts";
import { entriesOf, noEntries } from "./matrix-entries.ts";

/** A size that the data must have, and the reason, for the error. */
interface Size {
  readonly count: number;
  readonly because: string;
}

export function readJson(text: string): Problem {
  const refuse: Refuse = (path, complaint) => new InputError(`${nameOf(path)} ${complaint}`, placeOfPath(text, path));
  return toProblem(parseJson(text), refuse);
}

/** The problem that a JSON standard form states, given as a value rather than as text. */
export function fromStandardForm(form: StandardForm): Problem {
  return toProblem(form, (path, complaint) => new InputError(`${nameOf(path)} ${complaint}`));
}

function nameOf(path: JsonPath): string {
  const name = path.map((key, depth) => (typeof key === "number" ? `[${key}]` : depth ? `.${key}` : key)).join("");
  return path.length === 0 ? "The problem" : `"${name.slice(0, 60)}"`;
}

function toProblem(value: unknown, refuse: Refuse): Problem {
  const form = checkStandardForm(value, refuse);
  const { cones, free = 0, sense = "minimize" } = form;
  const n = cones.reduce((sum, size) => sum + size, free);
  const m = form.b?.length ?? 0;
  if (n === 0) throw refuse(["cones"], 'is empty and "free" is 0, so there are no variables.');
  if (n > LIMITS.dimension)
    throw refuse(["cones"], `and "free" give ${n} variables, past the limit of ${LIMITS.dimension}.`);
  if (m > LIMITS.dimension) throw refuse(["b"], `has ${m} entries, past the limit of ${LIMITS.dimension}.`);
  const columns = { count: n, because: `"cones" and "free" give ${counted(n, "variable", "variables")}` };
  const rows = { count: m, because: form.b ? `"b" has ${counted(m)}` : '"b" is missing' };
  if (m > 0 && isEmpty(form.A)) throw refuse(["b"], `has ${counted(m)}, but "A" is missing or empty.`);

  const start: Record<string, readonly number[]> = {};
  for (const part of ["x", "mu", "lambda"] as const) {
    const vector = form.start?.[part];
    if (vector?.length) start[part] = sized(vector, part === "mu" ? rows : columns, ["start", part], refuse);
  }
  return {
    cones,
    free,
    sense,
    objective: form.objective === undefined ? quadratic(form, columns, refuse) : expression(form, n, refuse),
    A: toMatrix(form.A, "A", rows, columns, refuse),
    b: Float64Array.from(form.b ?? []),
    start,
    variables: Array.from({ length: n }, (_, j) => ({ name: `x${j + 1}`, indices: [j], weights: [1] })),
  };
}

function quadratic(form: StandardForm, size: Size, refuse: Refuse): Objective {
  const n = size.count;
  const sign = form.sense === "maximize" ? -1 : 1;
  const signed = (value: number) => sign * value + 0;
  const c = form.c?.length ? Float64Array.from(sized(form.c, size, ["c"], refuse), signed) : new Float64Array(n);
  // xᵀQx depends on the symmetric part of Q alone.
  const { row, column, value } = entriesOf(toMatrix(form.Q, "Q", size, size, refuse));
  const half = value.map((entry) => signed(entry) / 2);
  const symmetric = { row: row.concat(column), column: column.concat(row), value: half.concat(half) };
  const Q = half.length > 0 ? fromTriplets(n, n, symmetric) : null;
  return { kind: "quadratic", constant: signed(form.constant ?? 0), c, Q };
}

function expression({ objective = "", sense, constant, c, Q }: StandardForm, n: number, refuse: Refuse): Objective {
  const rival = c?.length ? "c" : !isEmpty(Q) ? "Q" : constant ? "constant" : null;
  if (rival) throw refuse([rival], 'cannot stand beside "objective". Write the whole objective one way or the other.');
  try {
    const written = readObjective(objective, n);
    return sense === "maximize" ? readObjective(`-(${objective}\n)`, n) : written;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw refuse(
      ["objective"],
      `cannot be read${error.column ? ` at its character ${error.column}` : ""}: ${error.reason}`,
    );
  }
}

function toMatrix(
  matrix: JsonMatrix | undefined,
  key: string,
  rows: Size,
  columns: Size,
  refuse: Refuse,
): SparseMatrix {
  if (matrix === undefined || isEmpty(matrix)) return fromTriplets(rows.count, columns.count, noEntries());
  if (!("value" in matrix)) {
    if (matrix.length !== rows.count)
      throw refuse([key], `has ${counted(matrix.length, "row", "rows")}, but ${rows.because}.`);
    return fromRows(
      matrix.map((row, i) => sized(row, columns, [key, i], refuse)),
      columns.count,
    );
  }
  const entries = { count: matrix.value.length, because: `"${key}.value" has ${matrix.value.length}` };
  if (entries.count > LIMITS.entries) throw refuse([key], `is past the limit of ${LIMITS.entries} entries.`);
  for (const part of ["row", "column"] as const) {
    const { count, because } = part === "row" ? rows : columns;
    const stray = sized(matrix[part], entries, [key, part], refuse).findIndex((index) => index >= count);
    if (stray >= 0)
      throw refuse([key, part, stray], `is ${matrix[part][stray]}, but ${because}; indices count from 0.`);
  }
  return fromTriplets(rows.count, columns.count, matrix);
}

function isEmpty(matrix: JsonMatrix | undefined): boolean {
  return matrix === undefined || (!("value" in matrix) && matrix.length <= 1 && !matrix[0]?.length);
}

function sized(vector: readonly number[], { count, because }: Size, path: JsonPath, refuse: Refuse) {
  if (vector.length !== count) throw refuse(path, `has ${counted(vector.length)}, but ${because}.`);
  return vector;
}

function counted(count: number, one = "entry", many = "entries"): string {
  return `${count} ${count === 1 ? one : many}`;
}
