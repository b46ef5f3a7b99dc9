import { InputError } from "../input/input-error.ts";
import type { SparseMatrix } from "../linalg/sparse-matrix.ts";
import { addEntry, type Entries, entriesOf, noEntries } from "./matrix-entries.ts";

/** On a unit diagonal, what elimination leaves below this is rounding, and Q is taken to be singular there. */
const ROUNDING = 1e-12;

/** The variables that products couple are factorised densely, in a few seconds at this size. */
const MOST_COUPLED = 2000;

/** R with RᵀR = Q and one row for each unit of rank, by pivoted Cholesky; null unless Q is positive semidefinite. */
export function squareRoot(Q: SparseMatrix): { rank: number; R: Entries } | null {
  const { row, column, value } = entriesOf(Q);
  const coupled = [...new Set(column.filter((j, k) => j !== row[k]))];
  if (coupled.length > MOST_COUPLED) {
    throw new InputError(`The objective couples more than ${MOST_COUPLED} variables, too many for CBF. Export JSON.`);
  }
  const position = new Map(coupled.map((j, p) => [j, p]));
  const S = coupled.map(() => new Float64Array(coupled.length));
  const R = noEntries();
  let rank = 0;
  for (let k = 0; k < value.length; k++) {
    const [p, q] = [position.get(row[k]), position.get(column[k])];
    if (p !== undefined && q !== undefined) S[p][q] = value[k];
    else if (value[k] > 0) addEntry(R, rank++, column[k], Math.sqrt(value[k]));
    else return null;
  }

  const scale = S.map((entries, p) => Math.sqrt(entries[p]));
  if (!scale.every((size) => size > 0)) return null;
  const relative = (p: number, q: number) => S[p][q] / scale[p] / scale[q];
  for (let remaining = coupled.map((_, p) => p); remaining.length > 0; rank++) {
    const pivot = remaining.reduce((best, p) => (relative(p, p) > relative(best, best) ? p : best));
    if (relative(pivot, pivot) <= ROUNDING) {
      return remaining.every((p) => remaining.every((q) => Math.abs(relative(p, q)) <= ROUNDING)) ? { rank, R } : null;
    }
    const root = Math.sqrt(S[pivot][pivot]);
    const factor = S[pivot].map((entry) => entry / root);
    const touched = remaining.filter((p) => factor[p] !== 0);
    for (const p of touched) {
      addEntry(R, rank, coupled[p], factor[p]);
      for (const q of touched) S[p][q] -= factor[p] * factor[q];
    }
    remaining = remaining.filter((p) => p !== pivot);
  }
  return { rank, R };
}
