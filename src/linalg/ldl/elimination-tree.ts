import { InputError } from "../../input/input-error.ts";
import { type Graph, inverseOf } from "./graph.ts";

/** 400 MB of values, and minutes for each factorisation: more than a browser tab can be asked for. */
const MAX_FACTOR_ENTRIES = 50_000_000;

/** Below this many entries, a column gains nothing from the dense kernels. */
const LONG_COLUMN = 16;

/** Indexed by position in the order of elimination. */
export interface EliminationTree {
  /** The node that is eliminated at each position. */
  readonly order: Int32Array;
  /** The first row below the diagonal in each column of L; the matrix's size for a root. */
  readonly parent: Int32Array;
  /** How many entries each column of L has below the diagonal. */
  readonly count: Int32Array;
}

/** Row i of L is the union of the tree's paths up to i from the entries in row i of the matrix (Liu, 1990). */
export function eliminationTree({ size, start, neighbour }: Graph, order: Int32Array): EliminationTree {
  const position = inverseOf(order);
  const parent = new Int32Array(size).fill(size);
  const count = new Int32Array(size);
  const lastRow = new Int32Array(size);
  let entries = 0;
  for (let i = 0; i < size; i++) {
    lastRow[i] = i;
    for (let k = start[order[i]], end = start[order[i] + 1]; k < end; k++) {
      for (let j = position[neighbour[k]]; j < i && lastRow[j] !== i; j = parent[j]) {
        if (parent[j] === size) parent[j] = i;
        lastRow[j] = i;
        count[j]++;
        entries++;
      }
    }
    if (entries > MAX_FACTOR_ENTRIES) {
      throw new InputError(
        `The problem is too large: factorising it needs more than ${MAX_FACTOR_ENTRIES / 1e6} million entries.`,
      );
    }
  }
  return { order, parent, count };
}

/**
 * The same tree in an order in which like columns are neighbours: subtrees of short columns first, then the rest,
 * each part in postorder with the longest child next to its parent.
 */
export function groupColumns({ order, parent, count }: EliminationTree): EliminationTree {
  const size = order.length;
  const long = new Uint8Array(size + 1);
  const subtree = new Int32Array(size + 1);
  const longestChild = new Int32Array(size + 1).fill(-1);
  let shortColumns = 0;
  for (let j = 0; j < size; j++) {
    const above = parent[j];
    if (count[j] >= LONG_COLUMN) long[j] = 1;
    if (long[j]) long[above] = 1;
    else shortColumns++;
    subtree[above] += ++subtree[j];
    if (longestChild[above] < 0 || count[j] >= count[longestChild[above]]) longestChild[above] = j;
  }
  // Parents come first here, and hand out the places before their own from right to left.
  const place = new Int32Array(size + 1);
  const freeEnd = new Int32Array(size + 1);
  const postorder = new Int32Array(size);
  place[size] = size;
  for (let j = size; j >= 0; j--) {
    if (j < size) {
      const above = parent[j];
      place[j] = (longestChild[above] === j ? place[above] : freeEnd[above]) - 1;
      if (longestChild[above] !== j) freeEnd[above] -= subtree[j];
      postorder[place[j]] = j;
    }
    if (longestChild[j] >= 0) freeEnd[j] = place[j] - subtree[longestChild[j]];
  }
  for (let k = 0, nextShort = 0, nextLong = shortColumns; k < size; k++) {
    const j = postorder[k];
    place[j] = long[j] ? nextLong++ : nextShort++;
  }
  const grouped = { order: new Int32Array(size), parent: new Int32Array(size), count: new Int32Array(size) };
  for (let j = 0; j < size; j++) {
    grouped.order[place[j]] = order[j];
    grouped.parent[place[j]] = place[parent[j]];
    grouped.count[place[j]] = count[j];
  }
  return grouped;
}
