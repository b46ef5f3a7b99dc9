import { doubles, integers } from "./pool.ts";

/**
 * LDLᵀ of a small symmetric matrix that may be indefinite or singular, with rook pivoting, skipping zeros.
 * Where no diagonal entry will do, one row and column is added to another, which makes one that does,
 * so the factor is a plain list of elementary steps with no 2 × 2 pivots.
 */
export class PivotedLdl {
  /** The upper triangle, row by row; `factor` destroys it. A diagonal of Infinity marks an unknown that is given. */
  readonly matrix: Float64Array;
  /** After `factor`, the pivot of each unknown. */
  readonly pivots: Float64Array;
  /** The unknowns still to eliminate, rising, from `first` on. */
  private readonly pending: Int32Array;
  private first = 0;
  /** Step s subtracts multiples of row `source[s]`; its targets lie from `stepStart[s]` up to `stepStart[s + 1]`. */
  private readonly source: Int32Array;
  private readonly stepStart: Int32Array;
  private readonly target: Int32Array;
  private readonly multiplier: Float64Array;
  private steps = 0;
  private givenSteps = 0;
  /** What `gather` last found: where its entries end, and the row of the largest. */
  private gathered = 0;
  private largestAt = 0;

  constructor(readonly size: number) {
    const capacity = (size * (size + 1)) / 2 + size;
    this.matrix = doubles(size * size);
    this.pivots = doubles(size);
    this.pending = integers(size);
    this.source = integers(2 * size);
    this.stepStart = integers(2 * size + 1);
    this.target = integers(capacity);
    this.multiplier = doubles(capacity);
  }

  /**
   * @param threshold The least ratio of a pivot to the largest entry of its column, at most ½.
   * @returns false at a column of zeros or an entry that is not a number.
   */
  factor(threshold: number): boolean {
    const { size, matrix, pending, pivots } = this;
    this.steps = 0;
    this.first = size;
    for (let i = size - 1; i >= 0; i--) if (matrix[i * size + i] !== Infinity) pending[--this.first] = i;
    for (let i = 0; i < size; i++) {
      if (matrix[i * size + i] !== Infinity) continue;
      this.gather(i);
      this.closeStep(i);
      pivots[i] = Infinity;
    }
    this.givenSteps = this.steps;
    while (this.first < size) {
      const p = this.choosePivot(threshold);
      pivots[p] = matrix[p * size + p];
      if (!(Math.abs(pivots[p]) > 0)) return false;
      this.eliminate(p);
    }
    return true;
  }

  /** In place. The entry of a given unknown is its value, and stays. */
  solve(v: Float64Array): void {
    const { size, source, stepStart, target, multiplier, pivots, steps, givenSteps } = this;
    for (let s = 0, k = 0; s < steps; s++) {
      const value = v[source[s]];
      for (const end = stepStart[s + 1]; k < end; k++) v[target[k]] -= multiplier[k] * value;
    }
    for (let i = 0; i < size; i++) if (pivots[i] !== Infinity) v[i] /= pivots[i];
    for (let s = steps - 1; s >= givenSteps; s--) {
      let sum = 0;
      for (let k = stepStart[s], end = stepStart[s + 1]; k < end; k++) sum += multiplier[k] * v[target[k]];
      v[source[s]] -= sum;
    }
  }

  /** Leaves the pivot's column gathered. */
  private choosePivot(threshold: number): number {
    const { size, matrix } = this;
    let p = this.pending[this.first];
    let previous = 0;
    for (;;) {
      const off = this.gather(p);
      if (!(Math.abs(matrix[p * size + p]) < threshold * off)) return p;
      if (off <= previous) {
        this.addRow(this.largestAt, p);
        this.gather(p);
        return p;
      }
      previous = off;
      p = this.largestAt;
    }
  }

  /** Lists the nonzero pending entries of column p as the next step's, and returns the largest magnitude. */
  private gather(p: number): number {
    const { size, matrix, pending, target, multiplier } = this;
    let end = this.stepStart[this.steps];
    let off = 0;
    for (let k = this.first; k < size; k++) {
      const i = pending[k];
      const value = i < p ? matrix[i * size + p] : matrix[p * size + i];
      if (value === 0 || i === p) continue;
      target[end] = i;
      multiplier[end++] = value;
      if (Math.abs(value) > off) {
        off = Math.abs(value);
        this.largestAt = i;
      }
    }
    this.gathered = end;
    return off;
  }

  private eliminate(p: number): void {
    const { size, matrix, pending, target, multiplier, gathered: end } = this;
    const inverse = 1 / this.pivots[p];
    let a = this.stepStart[this.steps];
    // Two rows at a time share their loads.
    for (; a + 1 < end; a += 2) {
      const row = target[a] * size;
      const nextRow = target[a + 1] * size;
      const l = multiplier[a] * inverse;
      const nextL = multiplier[a + 1] * inverse;
      matrix[row + target[a]] -= l * multiplier[a];
      for (let b = a + 1; b < end; b++) {
        const j = target[b];
        const value = multiplier[b];
        matrix[(row + j) | 0] -= l * value;
        matrix[(nextRow + j) | 0] -= nextL * value;
      }
      multiplier[a] = l;
      multiplier[a + 1] = nextL;
    }
    if (a < end) {
      matrix[target[a] * (size + 1)] -= multiplier[a] * inverse * multiplier[a];
      multiplier[a] *= inverse;
    }
    this.closeStep(p);
    let k = this.first;
    while (pending[k] !== p) k++;
    for (; k > this.first; k--) pending[k] = pending[k - 1];
    this.first++;
  }

  /** Adds row and column r to row and column p. */
  private addRow(r: number, p: number): void {
    const { size, matrix, pending } = this;
    matrix[this.at(p, p)] += 2 * matrix[this.at(p, r)] + matrix[this.at(r, r)];
    for (let k = this.first; k < size; k++) {
      if (pending[k] !== p) matrix[this.at(pending[k], p)] += matrix[this.at(pending[k], r)];
    }
    const start = this.stepStart[this.steps];
    this.target[start] = p;
    this.multiplier[start] = -1;
    this.gathered = start + 1;
    this.closeStep(r);
  }

  private closeStep(row: number): void {
    this.source[this.steps++] = row;
    this.stepStart[this.steps] = this.gathered;
  }

  private at(i: number, j: number): number {
    return i < j ? i * this.size + j : j * this.size + i;
  }
}
