import { BufferGeometry, DynamicDrawUsage, InterleavedBuffer, InterleavedBufferAttribute } from "three";

/** A triangle list that is refilled for every picture, so that a drag makes no new GPU objects. */
export class Triangles {
  readonly geometry = new BufferGeometry();
  private readonly stride: number;
  private buffer!: InterleavedBuffer;
  private used = 0;
  private last: Record<"items" | "basis", readonly unknown[]> = { items: [], basis: [] };
  /** Where the triangles of each item end. */
  private readonly ends: number[] = [];

  /** @param layout The size of each attribute, in order. */
  constructor(private readonly layout: Readonly<Record<string, number>>) {
    this.stride = Object.values(layout).reduce((sum, size) => sum + size, 0);
    this.adopt(new Float32Array(this.stride * 16384));
  }

  private adopt(array: Float32Array): void {
    this.geometry.dispose();
    this.buffer = new InterleavedBuffer(array, this.stride).setUsage(DynamicDrawUsage);
    let offset = 0;
    for (const [name, size] of Object.entries(this.layout)) {
      this.geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, size, offset));
      offset += size;
    }
  }

  add(a: readonly number[], b: readonly number[], c: readonly number[]): void {
    const { stride } = this;
    if (this.used + 3 * stride > this.buffer.array.length) {
      const larger = new Float32Array(2 * this.buffer.array.length);
      larger.set(this.buffer.array);
      this.adopt(larger);
    }
    const { array } = this.buffer;
    for (let i = 0, at = this.used; i < stride; i++, at++) {
      array[at] = a[i];
      array[at + stride] = b[i];
      array[at + 2 * stride] = c[i];
    }
    this.used += 3 * stride;
  }

  /** The quadrilateral between the edges ab and cd. */
  addStrip(a: readonly number[], b: readonly number[], c: readonly number[], d: readonly number[]): void {
    this.add(a, b, c);
    this.add(b, d, c);
  }

  /**
   * Fills in the triangles of `items`. Those at the start that are the same objects as last time stay as they are, which
   * in a drag spares the scenery. `basis` is all else that the triangles depend on.
   */
  refill<T>(items: readonly T[], basis: readonly unknown[], add: (item: T) => void): void {
    let kept = 0;
    if (basis.every((value, i) => value === this.last.basis[i])) {
      while (kept < items.length && items[kept] === this.last.items[kept]) kept++;
    }
    this.last = { items, basis };
    this.ends.length = kept;
    const from = this.ends[kept - 1] ?? 0;
    this.used = from;
    for (const item of items.slice(kept)) {
      add(item);
      this.ends.push(this.used);
    }
    this.geometry.setDrawRange(0, this.used / this.stride);
    if (this.used === from) return;
    this.buffer.addUpdateRange(from, this.used - from);
    this.buffer.needsUpdate = true;
  }
}
