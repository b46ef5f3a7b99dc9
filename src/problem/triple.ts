import { doubles } from "../linalg/pool.ts";
import { toList } from "../linalg/vector.ts";
import type { Point } from "./problem.ts";

/** A point that is plain data. */
export interface PlainPoint extends Point {
  readonly x: number[];
  readonly mu: number[];
  readonly lambda: number[];
}

/** A vector of the shape of z = (x, μ, λ), whole and in parts. The three rows of M(z) have that shape too. */
export class Triple {
  readonly all: Float64Array;
  readonly x: Float64Array;
  readonly mu: Float64Array;
  readonly lambda: Float64Array;

  constructor(n: number, m: number) {
    this.all = doubles(2 * n + m);
    const { buffer, byteOffset } = this.all;
    this.x = new Float64Array(buffer, byteOffset, n);
    this.mu = new Float64Array(buffer, byteOffset + 8 * n, m);
    this.lambda = new Float64Array(buffer, byteOffset + 8 * (n + m), n);
  }

  set({ x, mu, lambda }: Point): this {
    this.x.set(x);
    this.mu.set(mu);
    this.lambda.set(lambda);
    return this;
  }

  toPlain(): PlainPoint {
    return { x: toList(this.x), mu: toList(this.mu), lambda: toList(this.lambda) };
  }
}
