import { type Graph, withRoom } from "./graph.ts";

/**
 * A graph under elimination, after Amestoy, Davis and Duff, SIAM J. Matrix Anal. Appl. 17 (1996). An eliminated node
 * becomes an element, which stands for the clique among its neighbours, so that fill is never written out.
 * Variables with the same neighbours are merged into one of greater weight.
 */
export class QuotientGraph {
  /** A variable lists its elements and then its variables; an element lists its variables. */
  lists: Int32Array;
  readonly start: Int32Array;
  readonly length: Int32Array;
  /** How many nodes a variable stands for; 0 for anything that is not a variable. */
  readonly weight: Int32Array;
  /** An upper bound on the weight of a variable's neighbours. */
  readonly degree: Int32Array;
  /** The nodes that are eliminated together form a ring. */
  readonly nextMember: Int32Array;
  private readonly elementCount: Int32Array;
  /** The weight of an element's variables; 0 once another element has absorbed it. */
  private readonly elementWeight: Int32Array;
  /** The part of that weight which lies outside the newest element. */
  private readonly outside: Int32Array;
  /** The latest pivot that reached each variable or element. */
  private readonly reachedBy: Int32Array;
  private readonly hash: Int32Array;
  private readonly bucket: Int32Array;
  private readonly nextInBucket: Int32Array;
  /** The latest comparison whose first list held this node. */
  private readonly listedBy: Float64Array;
  private comparison = 0;
  private used: number;
  private remaining = 0;

  /** @param stage Nodes of different stages are never merged, and those of a negative one are left out. */
  constructor(
    { size, start, neighbour }: Graph,
    private readonly stage: Int8Array,
  ) {
    const integers = () => new Int32Array(size);
    this.start = integers();
    this.length = integers();
    this.weight = integers();
    this.nextMember = integers();
    this.elementCount = integers();
    this.elementWeight = integers();
    this.outside = integers();
    this.reachedBy = integers().fill(-1);
    this.hash = integers();
    this.bucket = integers().fill(-1);
    this.nextInBucket = integers();
    this.listedBy = new Float64Array(size);
    const lists = new Int32Array(neighbour.length + size);
    let used = 0;
    for (let i = 0; i < size; i++) {
      if (stage[i] < 0) continue;
      this.start[i] = used;
      for (let k = start[i], end = start[i + 1]; k < end; k++) {
        if (stage[neighbour[k]] >= 0) lists[used++] = neighbour[k];
      }
      this.length[i] = used - this.start[i];
      this.weight[i] = 1;
      this.nextMember[i] = i;
      this.remaining++;
    }
    this.lists = lists;
    this.used = used;
    this.degree = this.length.slice();
  }

  /** Afterwards the pivot's list holds every variable that changed, with weight 0 if it was merged away. */
  eliminate(pivot: number): void {
    this.formElement(pivot);
    this.measureOverlaps(pivot);
    const from = this.start[pivot];
    const to = from + this.length[pivot];
    const { lists, weight, degree } = this;
    for (let k = from; k < to; k++) this.updateVariable(lists[k], pivot);
    for (let k = from; k < to; k++) if (weight[lists[k]] > 0) this.mergeTwins(this.hash[lists[k]]);
    for (let k = from; k < to; k++) {
      const i = lists[k];
      degree[i] = Math.min(degree[i] + this.elementWeight[pivot], this.remaining) - weight[i];
    }
  }

  private formElement(pivot: number): void {
    this.lists = withRoom(this.lists, this.used + this.remaining);
    const { lists, start, length, weight, reachedBy, elementWeight } = this;
    this.remaining -= weight[pivot];
    weight[pivot] = 0;
    const variablesFrom = start[pivot] + this.elementCount[pivot];
    let used = this.used;
    let total = 0;
    // The last round takes the pivot's own variables.
    for (let k = start[pivot]; k <= variablesFrom; k++) {
      const element = k < variablesFrom ? lists[k] : pivot;
      const end = start[element] + length[element];
      for (let q = k < variablesFrom ? start[element] : variablesFrom; q < end; q++) {
        const i = lists[q];
        if (weight[i] === 0 || reachedBy[i] === pivot) continue;
        reachedBy[i] = pivot;
        total += weight[i];
        lists[used++] = i;
      }
      elementWeight[element] = 0;
    }
    start[pivot] = this.used;
    length[pivot] = used - this.used;
    elementWeight[pivot] = total;
    this.used = used;
  }

  private measureOverlaps(pivot: number): void {
    const { lists, start, weight, reachedBy, elementWeight, elementCount, outside } = this;
    for (let k = start[pivot], to = k + this.length[pivot]; k < to; k++) {
      const i = lists[k];
      for (let q = start[i], end = q + elementCount[i]; q < end; q++) {
        const element = lists[q];
        outside[element] = (reachedBy[element] === pivot ? outside[element] : elementWeight[element]) - weight[i];
        reachedBy[element] = pivot;
      }
    }
  }

  /** Drops what the new element covers, and bounds the variable's degree outside that element. */
  private updateVariable(i: number, pivot: number): void {
    const { lists, weight, reachedBy, outside } = this;
    const from = this.start[i];
    const variablesFrom = from + this.elementCount[i];
    let kept = from;
    let degree = 0;
    let sum = 0;
    for (let q = from; q < variablesFrom; q++) {
      const element = lists[q];
      if (outside[element] <= 0) continue;
      degree += outside[element];
      sum = (sum + element) | 0;
      lists[kept++] = element;
    }
    const elementsEnd = kept;
    for (let q = variablesFrom, end = from + this.length[i]; q < end; q++) {
      const j = lists[q];
      if (weight[j] === 0 || reachedBy[j] === pivot) continue;
      degree += weight[j];
      sum = (sum + j) | 0;
      lists[kept++] = j;
    }
    if (degree === 0 && this.stage[i] === this.stage[pivot]) {
      // With no neighbour outside the element, it follows the pivot at no further fill.
      this.elementWeight[pivot] -= weight[i];
      this.remaining -= weight[i];
      this.join(pivot, i);
      return;
    }
    // There is room: the list has lost the pivot itself, or an element that the pivot absorbed.
    lists[kept] = lists[elementsEnd];
    lists[elementsEnd] = pivot;
    this.elementCount[i] = elementsEnd + 1 - from;
    this.length[i] = kept + 1 - from;
    this.degree[i] = Math.min(this.degree[i], degree);
    const hash = (sum & 0x3fffffff) % weight.length;
    this.hash[i] = hash;
    this.nextInBucket[i] = this.bucket[hash];
    this.bucket[hash] = i;
  }

  /** Merges the variables of one hash bucket whose lists are equal, and empties the bucket. */
  private mergeTwins(hash: number): void {
    const { lists, start, length, weight, nextInBucket, listedBy, stage } = this;
    for (let i = this.bucket[hash]; i >= 0 && nextInBucket[i] >= 0; i = nextInBucket[i]) {
      if (weight[i] === 0) continue;
      const comparison = ++this.comparison;
      for (let q = start[i], end = q + length[i]; q < end; q++) listedBy[lists[q]] = comparison;
      for (let j = nextInBucket[i]; j >= 0; j = nextInBucket[j]) {
        if (weight[j] === 0 || length[j] !== length[i] || stage[j] !== stage[i]) continue;
        let q = start[j];
        const end = q + length[j];
        while (q < end && listedBy[lists[q]] === comparison) q++;
        if (q < end) continue;
        weight[i] += weight[j];
        this.join(i, j);
      }
    }
    this.bucket[hash] = -1;
  }

  private join(leader: number, follower: number): void {
    const after = this.nextMember[leader];
    this.nextMember[leader] = this.nextMember[follower];
    this.nextMember[follower] = after;
    this.weight[follower] = 0;
  }
}
