/** Between these bounds a sum of squares has lost nothing to overflow or underflow. */
const SAFE_SQUARES_FROM = 1e-280;
const SAFE_SQUARES_TO = 1e280;

/** The Euclidean norm of the entries from `from` up to `to`, at any scale. */
export function norm(v: Float64Array, from = 0, to = v.length): number {
  let squares = 0;
  for (let i = from; i < to; i++) squares += v[i] * v[i];
  return normFrom(squares, v, from, to);
}

/** The same, for a loop that has summed the squares along the way. */
export function normFrom(squares: number, v: Float64Array, from = 0, to = v.length): number {
  return squares > SAFE_SQUARES_FROM && squares < SAFE_SQUARES_TO ? Math.sqrt(squares) : rescaledNorm(v, from, to);
}

function rescaledNorm(v: Float64Array, from: number, to: number): number {
  const scale = largest(v, from, to);
  if (scale === 0 || !Number.isFinite(scale)) return scale;
  let squares = 0;
  for (let i = from; i < to; i++) squares += (v[i] / scale) * (v[i] / scale);
  return scale * Math.sqrt(squares);
}

/** The largest magnitude; NaN if any entry is. */
export function largest(v: Float64Array, from = 0, to = v.length): number {
  let result = 0;
  for (let i = from; i < to; i++) {
    const size = Math.abs(v[i]);
    if (size <= result) continue;
    if (Number.isNaN(size)) return size;
    result = size;
  }
  return result;
}

/** Over the length of u. */
export function dot(u: Float64Array, v: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

/** out = u + factor · v. */
export function addScaled(u: Float64Array, factor: number, v: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = u[i] + factor * v[i];
}

/** out = factor · v. */
export function scale(factor: number, v: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = factor * v[i];
}

export function equal(list: ArrayLike<number>, v: Float64Array): boolean {
  for (let i = 0; i < v.length; i++) if (list[i] !== v[i]) return false;
  return true;
}

/** For a short plain array, several times faster than `set`. */
export function copy(list: ArrayLike<number>, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = list[i];
}

/** Several times faster than `Array.from`, which goes through an iterator. Adding 0 turns −0 into 0. */
export function toList(v: Float64Array): number[] {
  const list = new Array<number>(v.length);
  for (let i = 0; i < v.length; i++) list[i] = v[i] + 0;
  return list;
}
