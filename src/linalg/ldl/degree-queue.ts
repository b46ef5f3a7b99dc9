const ABSENT = -1;

/** Nodes in one doubly linked list per degree. Among equals, the last one in comes out first. */
export class DegreeQueue {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly degree: Int32Array;
  private lowest = 0;
  private count = 0;

  constructor(size: number) {
    this.head = new Int32Array(size + 1).fill(ABSENT);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.degree = new Int32Array(size).fill(ABSENT);
  }

  insert(node: number, degree: number): void {
    const after = this.head[degree];
    if (after !== ABSENT) this.previous[after] = node;
    this.next[node] = after;
    this.previous[node] = ABSENT;
    this.head[degree] = node;
    this.degree[node] = degree;
    if (degree < this.lowest) this.lowest = degree;
    this.count++;
  }

  /** Does nothing to a node that is not in the queue. */
  remove(node: number): void {
    if (this.degree[node] === ABSENT) return;
    const before = this.previous[node];
    const after = this.next[node];
    if (after !== ABSENT) this.previous[after] = before;
    if (before !== ABSENT) this.next[before] = after;
    else this.head[this.degree[node]] = after;
    this.degree[node] = ABSENT;
    this.count--;
  }

  /** Takes out a node of least degree; −1 when there is none. */
  pop(): number {
    if (this.count === 0) return ABSENT;
    while (this.head[this.lowest] === ABSENT) this.lowest++;
    const node = this.head[this.lowest];
    this.remove(node);
    return node;
  }
}
