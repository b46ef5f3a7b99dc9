import { largestEntry, reflect, reflectColumns, reflectionOf } from "./householder.ts";

/** The eigenvalues of a symmetric matrix, found one at a time. */
export interface Spectrum {
  countBelow(value: number): number;
  /** In rising order, from 0. */
  eigenvalue(index: number): number;
}

export interface Conditioning {
  readonly smallest: number;
  readonly largest: number;
  readonly singular: boolean;
}

/** Beyond this ratio of singular values, a step computed in double precision has under four correct digits. */
const SINGULAR_CONDITION = 1e12;

/** Enough halvings of the interval that holds all eigenvalues to pass below its rounding error. */
const HALVINGS = 64;

/** Sturm's count and bisection on `scale` times a symmetric tridiagonal matrix; `beside[i]` joins i − 1 and i. */
function tridiagonalSpectrum(diagonal: readonly number[], beside: readonly number[], scale: number): Spectrum {
  const radius = scale * (largestEntry(diagonal) + 2 * largestEntry(beside));
  const countBelow = (value: number) => {
    const shift = value / scale;
    let count = 0;
    let pivot = 1;
    for (let i = 0; i < diagonal.length; i++) {
      pivot = diagonal[i] - shift - beside[i] ** 2 / pivot || Number.MIN_VALUE;
      if (pivot < 0) count++;
    }
    return count;
  };
  const eigenvalue = (index: number) => {
    let [low, high] = [-radius, radius];
    for (let k = 0; k < HALVINGS; k++) {
      const middle = (low + high) / 2;
      if (countBelow(middle) > index) high = middle;
      else low = middle;
    }
    return low;
  };
  return { countBelow, eigenvalue };
}

function normalised(matrix: readonly ArrayLike<number>[]) {
  const scale = largestEntry(matrix.map(largestEntry));
  const rows = matrix.map((row) => new Float64Array(row).map((entry) => entry / (scale || 1)));
  return { rows, scale: scale === 0 ? 1 : scale };
}

export function symmetricSpectrum(matrix: readonly ArrayLike<number>[]): Spectrum {
  const { rows, scale } = normalised(matrix);
  const beside = [0];
  for (let k = 1; k < rows.length; k++) {
    const reflection = reflectionOf(rows[k - 1], k);
    beside.push(reflection.image);
    for (let i = k; i < rows.length; i++) reflect(reflection, rows[i]);
    reflectColumns(reflection, rows);
  }
  const diagonal = rows.map((row, i) => row[i]);
  return tridiagonalSpectrum(diagonal, beside, scale);
}

/**
 * The extreme singular values of a square matrix: those of its bidiagonal form are eigenvalues of Golub and Kahan's
 * tridiagonal matrix. A matrix with an entry that is not finite has none, and counts as singular.
 */
export function conditioning(matrix: readonly ArrayLike<number>[]): Conditioning {
  const { rows, scale } = normalised(matrix);
  if (!Number.isFinite(scale)) return { smallest: Number.NaN, largest: Number.NaN, singular: true };
  const n = rows.length;
  const beside = [0];
  const column = new Float64Array(n);
  for (let k = 0; k < n; k++) {
    const right = reflectionOf(rows[k], k);
    beside.push(right.image);
    if (k === n - 1) break;
    for (let i = k + 1; i < n; i++) {
      reflect(right, rows[i]);
      column[i] = rows[i][k];
    }
    const left = reflectionOf(column, k + 1);
    beside.push(left.image);
    reflectColumns(left, rows);
  }
  const { eigenvalue } = tridiagonalSpectrum(new Array<number>(2 * n).fill(0), beside, scale);
  const [smallest, largest] = [Math.max(0, eigenvalue(n)), eigenvalue(2 * n - 1)];
  return { smallest, largest, singular: smallest * SINGULAR_CONDITION <= largest };
}
