import type { EliminationTree } from "./elimination-tree.ts";
import { type Graph, inverseOf, withRoom } from "./graph.ts";

/** Wide enough to hide the cost of scattering an update, narrow enough for a tile's operands to stay in cache. */
const MAX_WIDTH = 48;

/** The share of stored zeros at which the dense kernels stop paying for them. */
const MAX_PADDING = 0.15;

/** Padding passes up the tree until it meets a column that has those rows anyway, so that one must be near. */
const MAX_GENERATIONS = 6;

/** Runs of columns of L that are stored as if they had the same rows. Indices are positions in the order. */
export interface Supernodes {
  readonly count: number;
  /** Supernode s holds the columns from `firstColumn[s]` up to `firstColumn[s + 1]`. */
  readonly firstColumn: Int32Array;
  /** Its rows below those columns stand, rising, in `rows` from `rowStart[s]` up to `rowStart[s + 1]`. */
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
  /** How many zeros open row j of its own supernode's triangle. They make it cheap to group unrelated columns. */
  readonly leadingZeros: Int32Array;
}

/**
 * Symbolic factorisation, with each column joining the supernode before it while that stores few zeros. Siblings join
 * as well as parents, so that thousands of cones that meet the same dense rows update them by matrix products.
 */
export function findSupernodes({ size, start, neighbour }: Graph, { order, parent }: EliminationTree): Supernodes {
  const position = inverseOf(order);
  const firstColumn = new Int32Array(size + 1);
  const rowStart = new Int32Array(size + 1);
  const leadingZeros = new Int32Array(size);
  let rows: Int32Array = new Int32Array(4 * size);
  // The finished supernodes, linked by their first row: that column inherits their other rows.
  const firstChild = new Int32Array(size).fill(-1);
  const nextChild = new Int32Array(size);
  // The rows that the current column brings, and those of the open supernode with the column that brought each.
  const own = new Int32Array(size);
  const ownedBy = new Int32Array(size).fill(-1);
  const open = new Int32Array(size);
  const broughtBy = new Int32Array(size).fill(-1);
  let [count, first, listed, height, zeros, entries] = [0, 0, 0, 0, 0, 0];

  for (let j = 0; j <= size; j++) {
    let owned = 0;
    if (j < size) {
      for (let k = start[order[j]], end = start[order[j] + 1]; k < end; k++) {
        const i = position[neighbour[k]];
        if (i < j) continue;
        ownedBy[i] = j;
        own[owned++] = i;
      }
      for (let child = firstChild[j]; child >= 0; child = nextChild[child]) {
        for (let k = rowStart[child] + 1, end = rowStart[child + 1]; k < end; k++) {
          if (ownedBy[rows[k]] !== j) own[owned++] = rows[k];
          ownedBy[rows[k]] = j;
        }
      }
    }
    let fresh = 0;
    for (let k = 0; k < owned; k++) if (broughtBy[own[k]] < first) fresh++;
    const width = j - first;
    const isParent = j < size && broughtBy[j] >= first;
    height += fresh - (isParent ? 1 : 0);
    zeros += width * fresh + (isParent ? 0 : height - owned);
    entries += isParent ? height : owned;

    const fits = j < size && width < MAX_WIDTH && zeros <= MAX_PADDING * entries;
    // Among siblings the square on the diagonal is mostly zeros, so it must stay smaller than the rows below it.
    const joins = fits && (isParent || (width < height && isNearAncestor(parent, parent[j - 1], j)));
    if (width > 0 && !joins) {
      const from = rowStart[count];
      let to = from;
      rows = withRoom(rows, from + listed);
      for (let k = 0; k < listed; k++) if (open[k] >= j) rows[to++] = open[k];
      sortRange(rows, from, to);
      listed = 0;
      if (isParent) {
        for (let k = from + 1; k < to; k++) if (ownedBy[rows[k]] !== j) own[owned++] = rows[k];
      } else if (to > from) {
        nextChild[count] = firstChild[rows[from]];
        firstChild[rows[from]] = count;
      }
      rowStart[++count] = to;
      firstColumn[count] = first = j;
      height = entries = owned;
      zeros = 0;
    } else if (j < size) {
      leadingZeros[j] = isParent ? broughtBy[j] - first : width;
    }
    for (let k = 0; k < owned; k++) {
      if (broughtBy[own[k]] >= first) continue;
      broughtBy[own[k]] = j;
      open[listed++] = own[k];
    }
  }
  return { count, firstColumn, rowStart, rows: rows.slice(0, rowStart[count]), leadingZeros };
}

function isNearAncestor(parent: Int32Array, ancestor: number, column: number): boolean {
  let above = column;
  for (let step = 0; step < MAX_GENERATIONS && above < ancestor; step++) above = parent[above];
  return above === ancestor;
}

/** Most lists are so short that making a view for the built-in sort would cost more than sorting them. */
function sortRange(list: Int32Array, from: number, to: number): void {
  if (to - from > 24) {
    list.subarray(from, to).sort();
    return;
  }
  for (let k = from + 1; k < to; k++) {
    const value = list[k];
    let q = k;
    for (; q > from && list[q - 1] > value; q--) list[q] = list[q - 1];
    list[q] = value;
  }
}
