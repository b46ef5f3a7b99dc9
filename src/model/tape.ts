import { apply, type Expression, type Operation, type Term } from "./expression.ts";

/** Instruction k writes register `operands[3k]` from the two registers named after it. */
export interface Code {
  readonly ops: Operation[];
  readonly operands: number[];
}

/** Expressions compiled to straight-line code over one array of registers, each subexpression once. */
export class Tape {
  /** The registers before any code has run: the numbers are in place, the rest is 0. */
  readonly initial: number[] = [];
  /** What changes only with sliders and points. */
  readonly fixed: Code = { ops: [], operands: [] };
  readonly varying: Code = { ops: [], operands: [] };
  private readonly known = new Map<Expression | string, number>();

  /** The register that holds `e`, after appending whatever code it still needs. */
  register(e: Expression): number {
    let register = this.known.get(e);
    if (register !== undefined) return register;
    if (typeof e === "number") register = this.initial.push(e + 0) - 1;
    else register = e.depth ? this.instruction(e) : this.initial.push(0) - 1;
    this.known.set(e, register);
    return register;
  }

  private instruction({ op, a, b, degree }: Term): number {
    const [left, right] = [this.register(a), this.register(b)];
    const key = `${op} ${left} ${right}`;
    let register = this.known.get(key);
    if (register === undefined) {
      register = this.initial.push(0) - 1;
      const code = degree ? this.varying : this.fixed;
      code.ops.push(op);
      code.operands.push(register, left, right);
      this.known.set(key, register);
    }
    return register;
  }
}

export function run({ ops, operands }: Code, registers: Float64Array, from = 0, to = ops.length): void {
  for (let k = from, at = 3 * from; k < to; k++, at += 3) {
    registers[operands[at]] = apply(ops[k], registers[operands[at + 1]], registers[operands[at + 2]]);
  }
}

/** Adding 0 turns −0 into 0. */
export function gather(registers: Float64Array, which: ArrayLike<number>): Float64Array {
  const values = new Float64Array(which.length);
  for (let k = 0; k < which.length; k++) values[k] = registers[which[k]] + 0;
  return values;
}
