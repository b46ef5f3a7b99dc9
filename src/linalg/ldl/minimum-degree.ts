import { DegreeQueue } from "./degree-queue.ts";
import type { Graph } from "./graph.ts";
import { QuotientGraph } from "./quotient-graph.ts";

const [DENSE, EARLY, LATE] = [-1, 0, 1];

/** A node is visited once for each neighbour, at the cost of its degree: past this, ordering it would be quadratic. */
function denseDegree(size: number): number {
  return 10 * Math.sqrt(size);
}

/**
 * An approximate minimum degree order: `order[k]` is the node to eliminate k-th. Nodes with a nonzero entry in
 * `early` come before the others. Dense nodes come last even so, because taking one early would fill the matrix.
 */
export function minimumDegreeOrder(graph: Graph, early?: ArrayLike<number>): Int32Array {
  const { size, start } = graph;
  const stage = new Int8Array(size);
  const limit = denseDegree(size);
  for (let i = 0; i < size; i++) stage[i] = start[i + 1] - start[i] > limit ? DENSE : early?.[i] ? EARLY : LATE;
  const quotient = new QuotientGraph(graph, stage);
  const { weight, degree, nextMember } = quotient;
  const queue = new DegreeQueue(size);
  const order = new Int32Array(size);
  let count = 0;
  for (let current = EARLY; current <= LATE; current++) {
    for (let i = size - 1; i >= 0; i--) if (stage[i] === current && weight[i] > 0) queue.insert(i, degree[i]);
    for (let pivot = queue.pop(); pivot >= 0; pivot = queue.pop()) {
      quotient.eliminate(pivot);
      for (let k = quotient.start[pivot], end = k + quotient.length[pivot]; k < end; k++) {
        const i = quotient.lists[k];
        queue.remove(i);
        if (stage[i] === current && weight[i] > 0) queue.insert(i, degree[i]);
      }
      order[count++] = pivot;
      for (let i = nextMember[pivot]; i !== pivot; i = nextMember[i]) order[count++] = i;
    }
  }
  for (const wanted of [true, false]) {
    for (let i = 0; i < size; i++) if (stage[i] === DENSE && Boolean(early?.[i]) === wanted) order[count++] = i;
  }
  return order;
}
