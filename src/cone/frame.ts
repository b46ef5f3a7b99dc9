/**
 * The eigenvectors of Lemma 2.7 as the columns of a matrix Q: (1, −w̄), (1, w̄), and unit vectors around the cone
 * from a Householder reflection. The first two are left with length √2, so that round numbers stay exact.
 * A block's w̄ stands in `w` from `o + 1` up to `end`.
 */

/** v ← Qᵀv for each vector that starts at `from`, `from + gap`, … before `to`, with its entries `stride` apart. */
export function toFrame(
  w: Float64Array,
  o: number,
  end: number,
  v: Float64Array,
  stride: number,
  from: number,
  to: number,
  gap: number,
): void {
  const lead = w[o + 1];
  const sign = lead < 0 ? -1 : 1;
  if (end === o + 3) {
    // The commonest cone, without its loops of length one.
    const second = w[o + 2];
    for (let at = from; at < to; at = (at + gap) | 0) {
      const next = (at + stride) | 0;
      const last = (next + stride) | 0;
      const v0 = v[at];
      const v1 = v[next];
      const v2 = v[last];
      const along = lead * v1 + second * v2;
      v[at] = v0 - along;
      v[next] = v0 + along;
      v[last] = sign * (lead * v2 - second * v1);
    }
    return;
  }
  const inverse = 1 / (1 + sign * lead);
  for (let at = from; at < to; at = (at + gap) | 0) {
    const next = (at + stride) | 0;
    const v0 = v[at];
    const v1 = v[next];
    let along = lead * v1;
    for (let i = o + 2, k = next; i < end; i++) {
      k = (k + stride) | 0;
      along += w[i] * v[k];
    }
    const mirrored = (along + sign * v1) * inverse;
    v[at] = v0 - along;
    v[next] = v0 + along;
    for (let i = o + 2, k = next; i < end; i++) {
      k = (k + stride) | 0;
      v[k] -= mirrored * w[i];
    }
  }
}

/** v ← Qv, for a vector that stands where its block does. */
export function fromFrame(w: Float64Array, o: number, end: number, v: Float64Array): void {
  const along = v[o + 1] - v[o];
  let around = 0;
  for (let i = o + 2; i < end; i++) around += w[i] * v[i];
  const lead = w[o + 1];
  const weight = along - around / (1 + Math.abs(lead));
  v[o] += v[o + 1];
  v[o + 1] = along * lead + (lead < 0 ? around : -around);
  for (let i = o + 2; i < end; i++) v[i] += weight * w[i];
}
