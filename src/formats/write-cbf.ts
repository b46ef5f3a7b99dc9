import { InputError } from "../input/input-error.ts";
import type { Problem } from "../problem/problem.ts";
import type { ConicProgram, Domain } from "./conic-program.ts";
import { addEntry, entriesOf } from "./matrix-entries.ts";
import { squareRoot } from "./square-root.ts";

/** The standard form as CBF, less its start. Throws `InputError` for an objective that CBF cannot state. */
export function writeCbf(problem: Problem): string {
  const { sense, constant, c, A, b, variables, rows } = toConicProgram(problem);
  const counted = (lines: string[]) => (lines.length > 0 ? [lines.length, ...lines] : []);
  const vector = (values: Float64Array) =>
    counted(Array.from(values).flatMap((value, index) => (value === 0 ? [] : [`${index} ${value}`])));
  const domains = (total: number, all: readonly Domain[]) => {
    const lines = all.filter(({ size }) => size > 0).map(({ kind, size }) => `${kind} ${size}`);
    return total > 0 ? [`${total} ${lines.length}`, ...lines] : [];
  };
  const sections = {
    VER: [3],
    OBJSENSE: [sense === "maximize" ? "MAX" : "MIN"],
    VAR: domains(c.length, variables),
    CON: domains(b.length, rows),
    OBJACOORD: vector(c),
    OBJBCOORD: constant === 0 ? [] : [constant],
    ACOORD: counted(Array.from(A.value, (value, k) => `${A.row[k]} ${A.column[k]} ${value}`)),
    BCOORD: vector(b),
  };
  return Object.entries(sections)
    .flatMap(([name, lines]) => (lines.length > 0 ? [`${name}\n${lines.join("\n")}\n`] : []))
    .join("\n");
}

/** With RᵀR = Q, the term ½xᵀQx becomes one more variable t, last, with (t, 1, Rx) in the rotated cone. */
function toConicProgram({ cones, free, objective, sense, A, b }: Problem): ConicProgram {
  if (objective.kind === "nonlinear") {
    throw new InputError(
      "CBF holds linear and convex quadratic objectives only, and this one is neither. Export JSON.",
    );
  }
  const root = objective.Q ? squareRoot(objective.Q) : undefined;
  if (root === null) {
    const shape = sense === "maximize" ? "concave" : "convex";
    throw new InputError(`CBF cannot hold this objective, because it is not ${shape}. Export JSON.`);
  }
  const [m, n] = [b.length, objective.c.length];
  const [extraVariables, extraRows] = root?.rank ? [1, 2 + root.rank] : [0, 0];
  const entries = entriesOf(A);
  const costs = new Float64Array(n + extraVariables).fill(1);
  costs.set(objective.c);
  const constants = new Float64Array(m + extraRows);
  constants.set(b.map((value) => -value));
  if (root?.rank) {
    addEntry(entries, m, n, 1);
    constants[m + 1] = 1;
    for (const [k, value] of root.R.value.entries()) addEntry(entries, m + 2 + root.R.row[k], root.R.column[k], value);
  }
  const sign = sense === "maximize" ? -1 : 1;
  return {
    sense,
    constant: sign * objective.constant,
    c: costs.map((cost) => sign * cost),
    A: entries,
    b: constants,
    variables: [...coneDomains(cones), { kind: "F", size: free + extraVariables }],
    rows: [
      { kind: "L=", size: m },
      { kind: "QR", size: extraRows },
    ],
  };
}

/** Neighbouring half-lines are joined into one orthant. */
function coneDomains(cones: readonly number[]): Domain[] {
  const domains: { kind: "L+" | "Q"; size: number }[] = [];
  for (const size of cones) {
    const last = domains.at(-1);
    if (size === 1 && last?.kind === "L+") last.size++;
    else domains.push({ kind: size === 1 ? "L+" : "Q", size });
  }
  return domains;
}
