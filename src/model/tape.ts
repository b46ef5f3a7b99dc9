import { apply, type Expression, type Operation, type Term } from "./expression.ts";
import { STORAGE_COST, spend } from "./limits.ts";

/** Four numbers an instruction: the operation, the register it writes, and the two it reads. */
export type Code = number[];

/** `run` does the first four itself, because a call costs more than they do. */
const OPERATIONS: readonly Operation[] = [
  "mul",
  "add",
  "sub",
  "div",
  "pow",
  "sqrt",
  "norm",
  "exp",
  "log",
  "sin",
  "cos",
  "max",
  "signed-root",
  "div-or-zero",
  "chop",
];

/** Expressions compiled to straight-line code over one array of registers, each subexpression once. */
export class Tape {
  /** The registers before any code has run: the numbers are in place, the rest is 0. */
  readonly initial: number[] = [];
  /** What changes only with sliders and points. */
  readonly fixed: Code = [];
  readonly varying: Code = [];
  private readonly known = new Map<Expression | string, number>();

  /** The register that holds `e`, after appending whatever code it still needs. */
  register(e: Expression): number {
    let register = this.known.get(e);
    if (register !== undefined) return register;
    spend(STORAGE_COST);
    if (typeof e === "number") register = this.initial.push(e + 0) - 1;
    else register = e.depth ? this.instruction(e) : this.initial.push(0) - 1;
    this.known.set(e, register);
    return register;
  }

  private instruction({ op, a, b, degree }: Term): number {
    const emit = (op: Operation, left: number, right: number) => {
      const key = `${op} ${left} ${right}`;
      let register = this.known.get(key);
      if (register === undefined) {
        register = this.initial.push(0) - 1;
        (degree ? this.varying : this.fixed).push(OPERATIONS.indexOf(op), register, left, right);
        this.known.set(key, register);
      }
      return register;
    };
    const left = this.register(a);
    if (op === "neg") return emit("mul", this.register(-1), left);
    if (op !== "pow" || (b !== 2 && b !== 3 && b !== 4)) return emit(op, left, this.register(b));
    const square = emit("mul", left, left);
    return b === 2 ? square : emit("mul", square, b === 3 ? left : square);
  }
}

export function run(code: Code, registers: Float64Array, from = 0, to = code.length): void {
  for (let at = from; at < to; at += 4) {
    const op = code[at];
    const a = registers[code[at + 2]];
    const b = registers[code[at + 3]];
    registers[code[at + 1]] =
      op === 0 ? a * b : op === 1 ? a + b : op === 2 ? a - b : op === 3 ? a / b : apply(OPERATIONS[op], a, b);
  }
}

/** Adding 0 turns −0 into 0. */
export function gather(registers: Float64Array, which: ArrayLike<number>): Float64Array {
  const values = new Float64Array(which.length);
  for (let k = 0; k < which.length; k++) values[k] = registers[which[k]] + 0;
  return values;
}
