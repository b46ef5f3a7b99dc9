import { InputError } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import type { Triplets } from "../linalg/sparse-matrix.ts";
import type { Problem } from "../problem/problem.ts";
import { type Domain, toStandardForm } from "./conic-program.ts";
import { type MatElement, type MatMatrix, matFields, matMatrix, matVariables } from "./mat-file.ts";

/** The fields of K, in the order in which their variables stand in x. */
const SUPPORTED = [
  ["f", "F"],
  ["l", "L+"],
  ["q", "Q"],
  ["r", "QR"],
] as const;

/** Fields that SeDuMi and the solvers that borrow its format use for other cones. */
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/^[sz]$/, "semidefinite cones"],
  [/^e[pd]?$/, "exponential cones"],
  [/^p$/, "power cones"],
  [/^[xys]complex$/, "complex variables"],
];

/** SeDuMi's min cᵀx subject to Ax = b, x ∈ K, from a MAT file that holds `A` or `At`, `b`, `c` and `K`. */
export function readSedumi(bytes: Uint8Array): Problem {
  const arrays = matVariables(bytes);
  const named = (name: string): MatElement => {
    const array = arrays.get(name);
    if (array) return array;
    const held = [...arrays.keys()].slice(0, 10).join(", ") || "nothing";
    throw new InputError(`The file has no ${name}. SeDuMi's format needs A or At, b, c and K; this holds ${held}.`);
  };
  const variables = readCones(matFields(named("K"), "K"));
  const n = variables.reduce((sum, { size }) => sum + size, 0);
  if (n > LIMITS.dimension) throw new InputError(`K has ${n} variables, past the limit of ${LIMITS.dimension}.`);

  const name = arrays.has("At") && !arrays.has("A") ? "At" : "A";
  const { m, A } = orient(matMatrix(named(name), name), name, n);
  const c = toVector(matMatrix(named("c"), "c"), "c", n, `K has ${n} variables`);
  const b = toVector(matMatrix(named("b"), "b"), "b", m, `${name} has ${m} equations`).map((value) => -value);
  return toStandardForm({ sense: "minimize", constant: 0, c, A, b, variables, rows: [{ kind: "L=", size: m }] });
}

function readCones(fields: Map<string, MatElement>): Domain[] {
  const sizes = (name: string) => {
    const field = fields.get(name);
    return field ? Array.from(matMatrix(field, `K.${name}`).value) : [];
  };
  for (const name of fields.keys()) {
    const cones = UNSUPPORTED.find(([pattern]) => pattern.test(name))?.[1];
    if (cones && sizes(name).length > 0) {
      throw new InputError(
        `The problem has ${cones} (K.${name}). Only real linear and second-order cones are supported.`,
      );
    }
  }
  return SUPPORTED.flatMap(([name, kind]) =>
    sizes(name).map((size) => {
      const least = kind === "QR" ? 2 : 1;
      if (Number.isInteger(size) && size >= least) return { kind, size };
      throw new InputError(`K.${name} holds ${size}, but a size must be a whole number of at least ${least}.`);
    }),
  );
}

/** SeDuMi takes the matrix either way round, so its name decides only where its shape cannot. */
function orient(matrix: MatMatrix, name: string, n: number): { m: number; A: Triplets } {
  const { rows, columns, row, column, value } = matrix;
  if (rows === n && (name === "At" || columns !== n)) return { m: columns, A: { row: column, column: row, value } };
  if (columns === n || rows + columns === 0) return { m: rows, A: matrix };
  throw new InputError(`${name} is ${rows} × ${columns}, but K has ${n} variables.`);
}

/** As in SeDuMi, a single 0 stands for a zero vector of any length. */
function toVector({ rows, columns, row, column, value }: MatMatrix, name: string, length: number, because: string) {
  const isZero = rows * columns <= 1 && value.length === 0;
  if (!isZero && (Math.min(rows, columns) !== 1 || rows * columns !== length)) {
    throw new InputError(`${name} is ${rows} × ${columns}, but ${because}.`);
  }
  const vector = new Float64Array(length);
  for (let k = 0; k < value.length; k++) vector[row[k] + column[k]] += value[k];
  return vector;
}
