import type { Factor } from "./factor.ts";

// Both sweeps take a supernode's columns four, two or one at a time, to share the indirect access to x among them.

/** x ← L⁻¹x. */
export function substituteForward({ layout, L }: Factor, x: Float64Array): void {
  const { count, firstColumn, rowStart, rows, valueStart, leadingZeros } = layout;
  for (let s = 0; s < count; s++) {
    const first = firstColumn[s];
    const end = firstColumn[s + 1];
    const width = (end - first) | 0;
    const from = rowStart[s];
    const to = rowStart[s + 1];
    if (width === 1) {
      const x0 = x[first];
      for (let p = from, at = (valueStart[s] + 1) | 0; p < to; p++, at = (at + 1) | 0) x[rows[p]] -= L[at] * x0;
      continue;
    }
    let row = (valueStart[s] + width - first) | 0;
    for (let i = first + 1; i < end; i++, row = (row + width) | 0) {
      let sum = x[i];
      for (let j = (first + leadingZeros[i]) | 0; j < i; j++) sum -= L[(row + j) | 0] * x[j];
      x[i] = sum;
    }
    let j = first;
    for (; j + 4 <= end; j += 4) {
      const x0 = x[j];
      const x1 = x[j + 1];
      const x2 = x[j + 2];
      const x3 = x[j + 3];
      for (let p = from, at = (row + j) | 0; p < to; p++, at = (at + width) | 0) {
        x[rows[p]] -= L[at] * x0 + L[(at + 1) | 0] * x1 + (L[(at + 2) | 0] * x2 + L[(at + 3) | 0] * x3);
      }
    }
    if (width & 2) {
      const x0 = x[j];
      const x1 = x[j + 1];
      for (let p = from, at = (row + j) | 0; p < to; p++, at = (at + width) | 0) {
        x[rows[p]] -= L[at] * x0 + L[(at + 1) | 0] * x1;
      }
      j += 2;
    }
    if (width & 1) {
      const x0 = x[j];
      for (let p = from, at = (row + j) | 0; p < to; p++, at = (at + width) | 0) x[rows[p]] -= L[at] * x0;
    }
  }
}

/** x ← L⁻ᵀD⁻¹x. */
export function substituteBackward({ layout, L, inversePivot }: Factor, x: Float64Array): void {
  const { count, firstColumn, rowStart, rows, valueStart, leadingZeros } = layout;
  for (let s = count - 1; s >= 0; s--) {
    const first = firstColumn[s];
    const end = firstColumn[s + 1];
    const width = (end - first) | 0;
    const from = rowStart[s];
    const to = rowStart[s + 1];
    if (width === 1) {
      let x0 = x[first] * inversePivot[first];
      for (let p = from, at = (valueStart[s] + 1) | 0; p < to; p++, at = (at + 1) | 0) x0 -= L[at] * x[rows[p]];
      x[first] = x0;
      continue;
    }
    let row = (valueStart[s] + Math.imul(width, width) - first) | 0;
    let j = first;
    for (; j + 4 <= end; j += 4) {
      let x0 = x[j] * inversePivot[j];
      let x1 = x[j + 1] * inversePivot[j + 1];
      let x2 = x[j + 2] * inversePivot[j + 2];
      let x3 = x[j + 3] * inversePivot[j + 3];
      for (let p = from, at = (row + j) | 0; p < to; p++, at = (at + width) | 0) {
        const known = x[rows[p]];
        x0 -= L[at] * known;
        x1 -= L[(at + 1) | 0] * known;
        x2 -= L[(at + 2) | 0] * known;
        x3 -= L[(at + 3) | 0] * known;
      }
      x[j] = x0;
      x[j + 1] = x1;
      x[j + 2] = x2;
      x[j + 3] = x3;
    }
    if (width & 2) {
      let x0 = x[j] * inversePivot[j];
      let x1 = x[j + 1] * inversePivot[j + 1];
      for (let p = from, at = (row + j) | 0; p < to; p++, at = (at + width) | 0) {
        const known = x[rows[p]];
        x0 -= L[at] * known;
        x1 -= L[(at + 1) | 0] * known;
      }
      x[j++] = x0;
      x[j++] = x1;
    }
    if (width & 1) {
      let x0 = x[j] * inversePivot[j];
      for (let p = from, at = (row + j) | 0; p < to; p++, at = (at + width) | 0) x0 -= L[at] * x[rows[p]];
      x[j] = x0;
    }
    for (let i = end - 1; i > first; i--) {
      row = (row - width) | 0;
      const known = x[i];
      for (j = (first + leadingZeros[i]) | 0; j < i; j++) x[j] -= L[(row + j) | 0] * known;
    }
  }
}
