import { InputError } from "../input/input-error.ts";
import { fromTriplets, type SparseMatrix } from "../linalg/sparse-matrix.ts";
import type { NonlinearObjective, Objective } from "../problem/problem.ts";
import { provedConvex } from "./convexity.ts";
import { gradient } from "./derivative.ts";
import { add, type Expression, mul, substitute, type Term, varyingTerms } from "./expression.ts";
import { expand, type Form, gram } from "./form.ts";
import { fail, spend, withinBudget } from "./limits.ts";
import { gather, run, type Tape } from "./tape.ts";

/** Gives a part of the problem from registers on which the tape's fixed code has run. */
export type Filler<T> = (registers: Float64Array) => T;
type Positions = ReadonlyMap<Term, number>;

/** A matrix whose entries are registers; no position may come twice. */
export function compileMatrix(rows: number, columns: number, entries: Record<"row" | "column" | "value", number[]>) {
  const { columnStart, rowIndex, values } = fromTriplets(rows, columns, entries);
  const which = Int32Array.from(values);
  return (registers: Float64Array): SparseMatrix => {
    return { rows, columns, columnStart, rowIndex, values: gather(registers, which) };
  };
}

/** `positions` places each variable among the n of the standard form. */
export function compileObjective(f: Expression, positions: Positions, n: number, tape: Tape): Filler<Objective> {
  const form = expand(f);
  if (form.atoms.every(({ term }) => term.degree === 2)) return quadratic(form, positions, n, tape);
  return nonlinear(f, positions, n, tape);
}

function quadratic(form: Form, positions: Positions, n: number, tape: Tape): Filler<Objective> {
  const position = (variable: Term) => positions.get(variable) ?? n;
  const linear = new Array<Expression>(n).fill(0);
  let offset = form.constant;
  for (const [variable, coefficient] of form.linear) linear[position(variable)] = coefficient;
  const entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
  for (const { i, j, value } of gram(form.atoms, position, n)) {
    if (i === n) offset = add(offset, value);
    else if (j === n) linear[i] = add(linear[i], mul(2, value));
    else {
      for (const row of new Set([i, j])) {
        entries.row.push(row);
        entries.column.push(i + j - row);
        entries.value.push(tape.register(mul(2, value)));
      }
    }
  }
  const constant = tape.register(offset);
  const c = linear.map((e) => tape.register(e));
  const Q = entries.row.length ? compileMatrix(n, n, entries) : () => null;
  return (registers) => ({
    kind: "quadratic",
    constant: registers[constant],
    c: gather(registers, c),
    Q: Q(registers),
  });
}

function nonlinear(f: Expression, positions: Positions, n: number, tape: Tape): Filler<Objective> {
  for (const { op, source } of varyingTerms(f)) {
    if (op !== "norm" && op !== "max") continue;
    const ways = "In a model, keep it as a term of its own, or bound it by a new variable, as in norm(…) <= t";
    fail(`this has a kink where a smooth function is needed. ${ways}`, source?.at);
  }
  const position = (variable: Term) => positions.get(variable) ?? n;
  const value = tape.register(f);
  const valueEnd = tape.varying.length;
  const partials = [...gradient(f)];
  const inputs = partials.flatMap(([variable]) => [position(variable), tape.register(variable)]);
  const first = partials.flatMap(([variable, e]) => [position(variable), tape.register(e)]);
  const gradientEnd = tape.varying.length;
  const second = partials.flatMap(([variable, partial]) =>
    [...gradient(partial)].flatMap(([other, e]) => {
      const [i, j] = [position(variable), position(other)];
      return j < i ? [] : [i * n + j, tape.register(e), j * n + i, tape.register(e)];
    }),
  );
  const hessianEnd = tape.varying.length;

  const parameters = new Set<number>();
  substitute(f, (leaf) => (leaf.degree || parameters.add(tape.register(leaf))) && leaf);
  const at = (registers: Float64Array) =>
    substitute(f, (leaf) => (leaf.degree ? leaf : registers[tape.register(leaf)]));

  class Compiled implements NonlinearObjective {
    readonly kind = "nonlinear";
    /** How much of the code has run on the x in the registers, so that a Hessian goes on from its gradient. */
    private done = 0;
    private proof?: boolean;

    constructor(private readonly registers: Float64Array) {}

    get convex(): boolean {
      try {
        this.proof ??= withinBudget(() => provedConvex(at(this.registers)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.proof = false;
      }
      return this.proof;
    }

    get text(): string {
      return withinBudget(() => print(at(this.registers), position));
    }

    value(x: Float64Array): number {
      this.advance(x, valueEnd);
      return this.registers[value];
    }

    gradient(x: Float64Array, out: Float64Array): void {
      this.advance(x, gradientEnd);
      this.scatter(first, out, n);
    }

    hessian(x: Float64Array, out: Float64Array): void {
      this.advance(x, hessianEnd);
      this.scatter(second, out, n * n);
    }

    private advance(x: Float64Array, end: number): void {
      const { registers } = this;
      for (let k = 0; k < inputs.length; k += 2) {
        if (registers[inputs[k + 1]] !== x[inputs[k]]) this.done = 0;
        registers[inputs[k + 1]] = x[inputs[k]];
      }
      run(tape.varying, registers, this.done, end);
      this.done = Math.max(this.done, end);
    }

    private scatter(pairs: number[], out: Float64Array, length: number): void {
      const { registers } = this;
      // NaN where f has no value, although the formula for its derivative may have one: 1/x for log x.
      const zero = registers[value] - registers[value];
      for (let k = 0; k < length; k++) out[k] = 0;
      for (let k = 0; k < pairs.length; k += 2) out[pairs[k]] = registers[pairs[k + 1]] + zero;
    }
  }

  // An objective without parameters is one object for all values, and is proved convex once.
  let shared: Compiled | undefined;
  return (registers) => {
    if (parameters.size || !shared) shared = new Compiled(registers.slice());
    return shared;
  };
}

/** `e` in the model language, bracketed if it binds more loosely than `level` asks. */
function print(e: Expression, position: (variable: Term) => number, level = 0): string {
  spend(1);
  if (typeof e === "number") return e < 0 && level ? `(${e})` : `${e}`;
  if (e.op === "variable") return `x${position(e) + 1}`;
  const infix = ["add", "sub", "mul", "div", "pow"].indexOf(e.op);
  if (infix < 0 && e.op !== "neg") return `${e.op}(${print(e.a, position)})`;
  const own = Math.max(infix, 0) >> 1;
  const left = print(e.a, position, infix < 0 ? 1 : own === 2 ? 3 : own);
  const right = print(e.b, position, e.op === "add" ? 0 : own + 1);
  const text = infix < 0 ? `-${left}` : left + [" + ", " - ", " * ", " / ", "^"][infix] + right;
  return own < level ? `(${text})` : text;
}
