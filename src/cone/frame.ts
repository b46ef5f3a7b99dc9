/**
 * The eigenvectors of Lemma 2.7 as the columns of a matrix Q: (1, −w̄), (1, w̄), and unit vectors around the cone
 * from a Householder reflection. The first two are left with length √2, so that round numbers stay exact.
 * A block's w̄ stands in `w` from `o + 1` up to `end`; the vector starts at `v[at]`.
 */

/** v ← Qᵀv, for entries `stride` apart. */
export function toFrame(w: Float64Array, o: number, end: number, v: Float64Array, at: number, stride: number): void {
  let along = 0;
  for (let i = o + 1, k = at + stride; i < end; i++, k += stride) along += w[i] * v[k];
  const lead = w[o + 1];
  const mirrored = lead < 0 ? (along - v[at + stride]) / (1 - lead) : (along + v[at + stride]) / (1 + lead);
  v[at + stride] = v[at] + along;
  v[at] -= along;
  for (let i = o + 2, k = at + 2 * stride; i < end; i++, k += stride) v[k] -= mirrored * w[i];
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
