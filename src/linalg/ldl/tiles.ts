import type { Factor } from "./factor.ts";

// The dense kernels. Sums live in local variables so that they stay in registers, and `| 0` on an index spares the
// engine an overflow check.

/** Room for the rows of LD, four at a time with their entries interleaved. */
export function packedLength(width: number, height: number): number {
  return width * ((height + 3) & ~3);
}

/** Finishes the rows below supernode s's square and subtracts L D Lᵀ over those rows from the later supernodes. */
export function eliminateTiled(factor: Factor, s: number): void {
  const { rowStart } = factor.layout;
  const height = rowStart[s + 1] - rowStart[s];
  for (let i = 0; i < height; i += 4) finishFourRows(factor, s, i);
  for (let j = 0; j < height; j += 2) updateTwoColumns(factor, s, j);
}

/** Solves with the square's triangle for rows i to i + 3, leaving L in place and LD packed in the scratch space. */
function finishFourRows({ layout, L, inversePivot, scratch }: Factor, s: number, i: number): void {
  const { firstColumn, rowStart, valueStart, leadingZeros } = layout;
  const first = firstColumn[s];
  const width = firstColumn[s + 1] - first;
  const square = valueStart[s];
  // Past the end the last row stands in, and is given the same result again.
  const spare = rowStart[s + 1] - rowStart[s] - 1 - i;
  const row0 = square + (width + i) * width;
  const row1 = row0 + Math.min(1, spare) * width;
  const row2 = row0 + Math.min(2, spare) * width;
  const row3 = row0 + Math.min(3, spare) * width;
  const packed = i * width;
  for (let k = 0; k < width; k++) {
    let y0 = L[(row0 + k) | 0];
    let y1 = L[(row1 + k) | 0];
    let y2 = L[(row2 + k) | 0];
    let y3 = L[(row3 + k) | 0];
    const lead = leadingZeros[(first + k) | 0];
    const end = (packed + (k << 2)) | 0;
    let above = square + k * width + lead;
    for (let at = (packed + (lead << 2)) | 0; at < end; at = (at + 4) | 0, above = (above + 1) | 0) {
      const l = L[above];
      y0 -= l * scratch[at];
      y1 -= l * scratch[(at + 1) | 0];
      y2 -= l * scratch[(at + 2) | 0];
      y3 -= l * scratch[(at + 3) | 0];
    }
    const inverse = inversePivot[(first + k) | 0];
    scratch[end] = y0;
    scratch[(end + 1) | 0] = y1;
    scratch[(end + 2) | 0] = y2;
    scratch[(end + 3) | 0] = y3;
    L[(row0 + k) | 0] = y0 * inverse;
    L[(row1 + k) | 0] = y1 * inverse;
    L[(row2 + k) | 0] = y2 * inverse;
    L[(row3 + k) | 0] = y3 * inverse;
  }
}

/** Columns j and j + 1 of the update, from the diagonal down, in tiles of 4 × 2. */
function updateTwoColumns({ layout, L, scratch }: Factor, s: number, j: number): void {
  const { firstColumn, rowStart, rows, valueStart, targetStart, targetRow } = layout;
  const width = firstColumn[s + 1] - firstColumn[s];
  const from = rowStart[s];
  const height = rowStart[s + 1] - from;
  const next = Math.min(j + 1, height - 1);
  const left = valueStart[s] + (width + j) * width;
  const gap = (next - j) * width;
  const columnA = rows[from + j];
  const columnB = rows[from + next];
  const targetA = targetStart[from + j] + from;
  const targetB = targetStart[from + next] + from;
  for (let i = j & ~3; i < height; i += 4) {
    let a0 = 0;
    let a1 = 0;
    let a2 = 0;
    let a3 = 0;
    let b0 = 0;
    let b1 = 0;
    let b2 = 0;
    let b3 = 0;
    for (let at = i * width, k = left, end = left + width; k < end; k = (k + 1) | 0, at = (at + 4) | 0) {
      const a = L[k];
      const b = L[(k + gap) | 0];
      const y0 = scratch[at];
      const y1 = scratch[(at + 1) | 0];
      const y2 = scratch[(at + 2) | 0];
      const y3 = scratch[(at + 3) | 0];
      a0 += a * y0;
      b0 += b * y0;
      a1 += a * y1;
      b1 += b * y1;
      a2 += a * y2;
      b2 += b * y2;
      a3 += a * y3;
      b3 += b * y3;
    }
    if (i >= j) L[targetRow[targetA + i] + columnA] -= a0;
    if (i > j) L[targetRow[targetB + i] + columnB] -= b0;
    if (i + 1 === height) return;
    if (i >= j) {
      L[targetRow[targetA + i + 1] + columnA] -= a1;
      L[targetRow[targetB + i + 1] + columnB] -= b1;
    }
    if (i + 2 === height) return;
    L[targetRow[targetA + i + 2] + columnA] -= a2;
    if (i >= j) L[targetRow[targetB + i + 2] + columnB] -= b2;
    if (i + 3 === height) return;
    L[targetRow[targetA + i + 3] + columnA] -= a3;
    L[targetRow[targetB + i + 3] + columnB] -= b3;
  }
}
