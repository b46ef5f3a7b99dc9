import { type Graph, inverseOf } from "./graph.ts";
import type { Supernodes } from "./supernodes.ts";

/**
 * Where every number of the factor lives, worked out once so that factorising searches for nothing. A supernode is
 * stored row by row: the square on the diagonal, then the rows below it.
 */
export interface Layout extends Supernodes {
  readonly valueStart: Int32Array;
  /** Where each of the matrix's values goes. */
  readonly destination: Int32Array;
  /**
   * For places q ≤ p in one supernode's part of `rows`, the entry (rows[p], rows[q]) that it updates lives at
   * `targetRow[targetStart[q] + p] + rows[q]`. Columns of one target supernode share their part of `targetRow`.
   */
  readonly targetStart: Int32Array;
  readonly targetRow: Int32Array;
}

export function layOut(graph: Graph, order: Int32Array, supernodes: Supernodes, entries: number): Layout {
  const { count, firstColumn, rowStart, rows } = supernodes;
  const { size, start, neighbour, entry, diagonal } = graph;
  const valueStart = new Int32Array(count + 1);
  const owner = new Int32Array(size);
  for (let s = 0; s < count; s++) {
    const width = firstColumn[s + 1] - firstColumn[s];
    valueStart[s + 1] = valueStart[s] + width * (width + rowStart[s + 1] - rowStart[s]);
    for (let j = firstColumn[s]; j < firstColumn[s + 1]; j++) owner[j] = s;
  }

  // Each target supernode gets a linked list of the places in `rows` at which an update of it begins.
  const targetStart = new Int32Array(rows.length);
  const firstUpdate = new Int32Array(count).fill(-1);
  const nextUpdate = new Int32Array(rows.length);
  const updateEnd = new Int32Array(rows.length);
  let targets = 0;
  for (let s = 0; s < count; s++) {
    for (let q = rowStart[s], end = rowStart[s + 1]; q < end; ) {
      const target = owner[rows[q]];
      const shared = targets - q;
      targets += end - q;
      updateEnd[q] = end;
      nextUpdate[q] = firstUpdate[target];
      firstUpdate[target] = q;
      while (q < end && owner[rows[q]] === target) targetStart[q++] = shared;
    }
  }

  const position = inverseOf(order);
  const destination = new Int32Array(entries);
  const targetRow = new Int32Array(targets);
  const rowAddress = new Int32Array(size);
  for (let s = 0; s < count; s++) {
    const first = firstColumn[s];
    const width = firstColumn[s + 1] - first;
    let address = valueStart[s] - first;
    for (let i = first; i < first + width; i++, address += width) rowAddress[i] = address;
    for (let p = rowStart[s]; p < rowStart[s + 1]; p++, address += width) rowAddress[rows[p]] = address;
    for (let j = first; j < first + width; j++) {
      const node = order[j];
      if (diagonal[node] >= 0) destination[diagonal[node]] = rowAddress[j] + j;
      for (let k = start[node], end = start[node + 1]; k < end; k++) {
        const i = position[neighbour[k]];
        if (i > j) destination[entry[k]] = rowAddress[i] + j;
      }
    }
    for (let q = firstUpdate[s]; q >= 0; q = nextUpdate[q]) {
      for (let p = q, shared = targetStart[q]; p < updateEnd[q]; p++) targetRow[shared + p] = rowAddress[rows[p]];
    }
  }
  return { ...supernodes, valueStart, destination, targetStart, targetRow };
}
