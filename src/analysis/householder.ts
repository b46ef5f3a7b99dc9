/** x ↦ x − 2(vᵀx)v with a unit or zero v, which acts on the entries from `from` on. */
export interface Reflection {
  readonly v: Float64Array;
  readonly from: number;
  /** What entry `from` of the vector it was made for becomes; the later entries become 0. */
  readonly image: number;
}

// The analysis also works on plain lists, which would slow the solver's typed-array kernels if it shared them.
export function dot(a: ArrayLike<number>, b: ArrayLike<number>, from = 0): number {
  let sum = 0;
  for (let i = from; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function largestEntry(vector: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  return largest;
}

/** The caller keeps the entries of moderate size, so that their squares do not overflow. */
export function reflectionOf(x: Float64Array, from: number): Reflection {
  const v = x.slice();
  const image = (x[from] > 0 ? -1 : 1) * Math.sqrt(dot(x, x, from));
  v[from] -= image;
  const length = Math.sqrt(dot(v, v, from)) || 1;
  for (let i = 0; i < v.length; i++) v[i] = i < from ? 0 : v[i] / length;
  return { v, from, image };
}

export function reflect({ v, from }: Reflection, x: Float64Array): void {
  let along = 0;
  for (let i = from; i < x.length; i++) along += v[i] * x[i];
  if (along === 0) return;
  for (let i = from; i < x.length; i++) x[i] -= 2 * along * v[i];
}

/** Reflects every column of a list of rows. */
export function reflectColumns({ v, from }: Reflection, rows: readonly Float64Array[]): void {
  const along = new Float64Array(rows[0].length);
  for (let i = from; i < rows.length; i++) {
    const row = rows[i];
    for (let j = 0; j < row.length; j++) along[j] += v[i] * row[j];
  }
  for (let i = from; i < rows.length; i++) {
    const row = rows[i];
    for (let j = 0; j < row.length; j++) row[j] -= 2 * v[i] * along[j];
  }
}
