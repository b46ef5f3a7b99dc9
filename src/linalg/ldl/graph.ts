import type { SparseMatrix } from "../sparse-matrix.ts";

/** The off-diagonal pattern of a symmetric matrix, each edge listed at both of its ends. */
export interface Graph {
  readonly size: number;
  /** Node i's edges run from `start[i]` up to `start[i + 1]`. */
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
  /** Where each edge's value stands among the matrix's values. */
  readonly entry: Int32Array;
  /** Likewise for each diagonal entry, or −1 where none is stored. */
  readonly diagonal: Int32Array;
}

export function graphOf({ rows, columns: size, columnStart, rowIndex }: SparseMatrix): Graph {
  if (rows !== size) throw new RangeError(`A symmetric matrix is square, not ${rows} × ${size}.`);
  const start = new Int32Array(size + 1);
  const diagonal = new Int32Array(size).fill(-1);
  for (let j = 0; j < size; j++) {
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      const i = rowIndex[k];
      if (i > j) throw new RangeError(`Entry (${i}, ${j}) lies below the diagonal: give the upper triangle only.`);
      if (i === j) diagonal[j] = k;
      else start[i + 1]++;
    }
    start[j + 1] += columnStart[j + 1] - columnStart[j] - (diagonal[j] < 0 ? 0 : 1);
  }
  for (let j = 0; j < size; j++) start[j + 1] += start[j];
  const neighbour = new Int32Array(start[size]);
  const entry = new Int32Array(start[size]);
  const next = start.slice(0, size);
  for (let j = 0; j < size; j++) {
    let here = next[j];
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      const i = rowIndex[k];
      if (i === j) continue;
      const there = next[i]++;
      neighbour[there] = j;
      entry[there] = k;
      neighbour[here] = i;
      entry[here++] = k;
    }
    next[j] = here;
  }
  return { size, start, neighbour, entry, diagonal };
}

export function inverseOf(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) position[order[k]] = k;
  return position;
}

/** The same list with room for at least `length` entries. */
export function withRoom(list: Int32Array, length: number): Int32Array {
  if (length <= list.length) return list;
  const longer = new Int32Array(2 * length);
  longer.set(list);
  return longer;
}
