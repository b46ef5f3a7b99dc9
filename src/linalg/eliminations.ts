import { doubles, integers } from "./pool.ts";

/** A symmetric factorisation as a list of steps, each of which subtracts multiples of one row from others. */
export interface Eliminations {
  steps: number;
  /** The first so many steps are those of unknowns whose value is given. */
  givenSteps: number;
  /** Step s takes `inverse[s]` times row `source[s]`, times each entry of its column, from that entry's `target` row. */
  readonly source: Int32Array;
  readonly inverse: Float64Array;
  readonly columnStart: Int32Array;
  readonly target: Int32Array;
  readonly entry: Float64Array;
  /** For two steps in a row that are made together: the second's targets, this many, are also the first's last. */
  readonly shared: Int32Array;
}

/** Room for two steps per row, of which one has a single entry. */
export function allocateEliminations(size: number): Eliminations {
  const capacity = (size * (size + 1)) / 2 + size;
  return {
    steps: 0,
    givenSteps: 0,
    source: integers(2 * size),
    inverse: doubles(2 * size),
    columnStart: integers(2 * size + 2),
    target: integers(capacity),
    entry: doubles(capacity),
    shared: integers(2 * size),
  };
}

export function substituteForward(
  { steps, source, inverse, columnStart, target, entry, shared }: Eliminations,
  v: Float64Array,
): void {
  for (let s = 0, k = 0; s < steps; s++) {
    const value = v[source[s]] * inverse[s];
    const end = columnStart[(s + 1) | 0];
    const both = shared[s];
    for (const alone = (end - both) | 0; k < alone; k++) v[target[k]] -= entry[k] * value;
    if (both === 0) continue;
    s++;
    const next = v[source[s]] * inverse[s];
    for (; k < end; k++) v[target[k]] -= entry[k] * value + entry[(k + both) | 0] * next;
    k = (k + both) | 0;
  }
}

export function substituteBackward(list: Eliminations, v: Float64Array): void {
  const { steps, givenSteps, source, inverse, columnStart, target, entry, shared } = list;
  for (let s = steps - 1, k = columnStart[steps] - 1; s >= givenSteps; s--) {
    const both = shared[s];
    let sum = 0;
    if (both > 0) {
      let later = 0;
      for (const start = columnStart[s]; k >= start; k--) {
        const known = v[target[k]];
        later += entry[k] * known;
        sum += entry[(k - both) | 0] * known;
      }
      v[source[s]] = (v[source[s]] - later) * inverse[s];
      k = (k - both) | 0;
      s--;
    }
    for (const start = columnStart[s]; k >= start; k--) sum += entry[k] * v[target[k]];
    const row = source[s];
    v[row] = (v[row] - sum) * inverse[s];
  }
}
