import { allocateEliminations, type Eliminations, substituteBackward, substituteForward } from "./eliminations.ts";
import { doubles, integers } from "./pool.ts";

/**
 * LDLᵀ of a small symmetric matrix that may be indefinite or singular, with rook pivoting, skipping zeros.
 * Where no diagonal entry will do, one row and column is added to another, which makes one that does,
 * so the factor is a plain list of elementary steps with no 2 × 2 pivots.
 * `| 0` on an index spares the engine an overflow check.
 */
export class PivotedLdl {
  /** The upper triangle, row by row; `factor` destroys it. A diagonal of Infinity marks an unknown that is given. */
  readonly matrix: Float64Array;
  /** After `factor`, the pivot of each unknown. */
  readonly pivots: Float64Array;
  /** The unknowns still to eliminate, rising, from `first` up to `last`. */
  private readonly pending: Int32Array;
  private first = 0;
  private last = 0;
  private readonly list: Eliminations;
  /** Where the part of the last step's column starts whose update is still owed to the matrix; −1 if none is. */
  private owed = -1;
  /** The row of the largest entry that `gather` found. */
  private largestAt = 0;

  constructor(readonly size: number) {
    this.matrix = doubles(size * size);
    this.pivots = doubles(size);
    this.pending = integers(size);
    this.list = allocateEliminations(size);
  }

  /**
   * @param threshold The least ratio of a pivot to the largest entry of its column, at most ½.
   * @param uncoupled How many leading unknowns have no entries among each other.
   * @returns false at a column of zeros or an entry that is not a number.
   */
  factor(threshold: number, uncoupled = 0): boolean {
    const { size, matrix, pending, pivots } = this;
    this.list.steps = this.first = this.last = 0;
    this.owed = -1;
    for (let i = 0; i < size; i++) {
      pivots[i] = matrix[i * size + i];
      if (pivots[i] !== Infinity) pending[this.last++] = i;
    }
    const coupledFrom = uncoupled - (size - this.last);
    for (let i = 0; this.list.steps < size - this.last; i++) {
      if (pivots[i] !== Infinity) continue;
      this.gather(i, Math.max(coupledFrom, 0));
      this.closeStep(i, 1);
    }
    this.list.givenSteps = this.list.steps;

    for (let k = coupledFrom - 1, kept = coupledFrom; k >= 0; k--) {
      const p = pending[k];
      if (Math.abs(pivots[p]) > threshold * this.gather(p, coupledFrom)) this.eliminate(p);
      else pending[--kept] = p;
      this.first = kept;
    }
    // Taking what pivots there are in their own order keeps the most zeros.
    for (let k = Math.max(coupledFrom, 0); k < this.last; k++) {
      const p = pending[k];
      this.settleRow(p, k);
      if (Math.abs(matrix[p * size + p]) > threshold * this.gather(p, this.first)) this.take(k);
    }
    while (this.first < this.last) {
      const p = this.rookPivot(threshold);
      if (!(Math.abs(matrix[p * size + p]) > 0)) return false;
      let k = this.first;
      while (pending[k] !== p) k++;
      this.take(k);
    }
    return true;
  }

  /** In place. The entry of a given unknown is its value, and stays. */
  solve(v: Float64Array): void {
    substituteForward(this.list, v);
    substituteBackward(this.list, v);
  }

  /** Finds, or makes, a pivot that is large beside its column, and leaves that column gathered. */
  private rookPivot(threshold: number): number {
    const { size, matrix } = this;
    let p = this.pending[this.first];
    this.settleRow(p, this.first);
    for (let previous = 0; ; ) {
      const off = this.gather(p, this.first);
      if (!(Math.abs(matrix[p * size + p]) < threshold * off)) return p;
      this.settle();
      if (off > previous) p = this.largestAt;
      else this.addRow(this.largestAt, p);
      previous = off;
    }
  }

  /** Eliminates the k-th pending unknown, whose column is gathered. */
  private take(k: number): void {
    const { pending, first } = this;
    const p = pending[k];
    for (let i = k; i > first; i--) pending[i] = pending[i - 1];
    this.first++;
    this.pivots[p] = this.matrix[p * this.size + p];
    this.eliminate(p);
  }

  /** Brings the k-th pending row, p, up to date, and no more than that where it can. */
  private settleRow(p: number, k: number): void {
    const { matrix, owed } = this;
    const { target, entry } = this.list;
    const end = this.list.columnStart[this.list.steps];
    if (owed < 0 || owed === end) return;
    if (target[owed] === p) {
      const row = p * this.size;
      const l = entry[owed] * this.list.inverse[this.list.steps - 1];
      for (let i = owed; i < end; i++) matrix[(row + target[i]) | 0] -= l * entry[i];
      this.owed++;
    } else if (k > this.first) this.settle();
  }

  /** Lists column p's nonzero entries in the pending rows from `from` on as the next step's; returns the largest. */
  private gather(p: number, from: number): number {
    const { size, matrix, pending, last } = this;
    const { target, entry } = this.list;
    const row = p * size;
    let end = this.list.columnStart[this.list.steps];
    let off = 0;
    let largestAt = 0;
    for (let k = from; k < last; k++) {
      const i = pending[k];
      const value = i > p ? matrix[(row + i) | 0] : i < p ? matrix[i * size + p] : 0;
      if (value === 0) continue;
      target[end] = i;
      entry[end] = value;
      end = (end + 1) | 0;
      if (Math.abs(value) > off) {
        off = Math.abs(value);
        largestAt = i;
      }
    }
    this.list.columnStart[this.list.steps + 1] = end;
    this.largestAt = largestAt;
    return off;
  }

  /** A step's update waits for the next, because two with the same rows are made faster together. */
  private eliminate(p: number): void {
    const { owed } = this;
    const { target, columnStart, steps } = this.list;
    const start = columnStart[steps];
    const end = columnStart[steps + 1];
    const inverse = 1 / this.pivots[p];
    let alike = owed >= 0 && start - owed === end - start;
    const full = end - start === this.last - this.first;
    for (let k = start; alike && !full && k < end; k++) alike = target[k] === target[(k + owed - start) | 0];
    if (alike) this.update(start, end, inverse, owed - start, this.list.inverse[steps - 1]);
    else this.settle();
    this.owed = alike ? -1 : start;
    this.closeStep(p, inverse);
    if (alike) this.list.shared[steps - 1] = this.list.shared[steps] = end - start;
  }

  private settle(): void {
    if (this.owed >= 0)
      this.update(this.owed, this.list.columnStart[this.list.steps], this.list.inverse[this.list.steps - 1], 0, 0);
    this.owed = -1;
  }

  /** Subtracts the outer products of a column and of the one `shift` entries away, two rows at a time. */
  private update(start: number, end: number, inverse: number, shift: number, otherInverse: number): void {
    const { size, matrix } = this;
    const { target, entry } = this.list;
    let a = start;
    for (; a + 1 < end; a += 2) {
      const row = target[a] * size;
      const nextRow = target[a + 1] * size;
      const l = entry[a] * inverse;
      const m = entry[a + shift] * otherInverse;
      const nextL = entry[a + 1] * inverse;
      const nextM = entry[a + 1 + shift] * otherInverse;
      matrix[row + target[a]] -= l * entry[a] + m * entry[a + shift];
      for (let b = a + 1; b < end; b++) {
        const j = target[b];
        const u = entry[b];
        const v = entry[(b + shift) | 0];
        matrix[(row + j) | 0] -= l * u + m * v;
        matrix[(nextRow + j) | 0] -= nextL * u + nextM * v;
      }
    }
    if (a < end) {
      matrix[target[a] * (size + 1)] -=
        entry[a] * inverse * entry[a] + entry[a + shift] * otherInverse * entry[a + shift];
    }
  }

  /** Adds row and column r to row and column p. */
  private addRow(r: number, p: number): void {
    const { matrix, pending } = this;
    const { columnStart, steps } = this.list;
    matrix[this.at(p, p)] += 2 * matrix[this.at(p, r)] + matrix[this.at(r, r)];
    for (let k = this.first; k < this.last; k++) {
      if (pending[k] !== p) matrix[this.at(pending[k], p)] += matrix[this.at(pending[k], r)];
    }
    this.list.target[columnStart[steps]] = p;
    this.list.entry[columnStart[steps]] = -1;
    columnStart[steps + 1] = columnStart[steps] + 1;
    this.closeStep(r, 1);
  }

  private closeStep(row: number, inverse: number): void {
    this.list.shared[this.list.steps] = 0;
    this.list.inverse[this.list.steps] = inverse;
    this.list.source[this.list.steps++] = row;
  }

  private at(i: number, j: number): number {
    return i < j ? i * this.size + j : j * this.size + i;
  }
}
