import type { Layout } from "./layout.ts";
import { eliminateTiled, packedLength } from "./tiles.ts";

/** A pivot d with sign·d ≤ `threshold` becomes sign·`replacement`. */
export interface Regularisation {
  readonly threshold: number;
  readonly replacement: number;
}

/** L without its unit diagonal, and D⁻¹, both in the order of elimination. */
export interface Factor {
  readonly layout: Layout;
  readonly signs: Int8Array;
  readonly L: Float64Array;
  readonly inversePivot: Float64Array;
  readonly scratch: Float64Array;
}

/** Below this many entries under the diagonal square, packing a supernode costs more than tiles save. */
const TILED_ENTRIES = 24;

export function allocateFactor(layout: Layout, signs: Int8Array): Factor {
  const { count, firstColumn, rowStart, valueStart } = layout;
  let scratch = 0;
  for (let s = 0; s < count; s++) {
    scratch = Math.max(scratch, packedLength(firstColumn[s + 1] - firstColumn[s], rowStart[s + 1] - rowStart[s] + 1));
  }
  const [L, inversePivot] = [new Float64Array(valueStart[count]), new Float64Array(signs.length)];
  return { layout, signs, L, inversePivot, scratch: new Float64Array(scratch) };
}

/** Right-looking LDLᵀ: each supernode in turn updates those after it. Returns how many pivots were replaced. */
export function factorise(factor: Factor, values: Float64Array, regularisation: Regularisation): number {
  const { layout, signs, L, inversePivot } = factor;
  const { count, firstColumn, rowStart, rows, valueStart, destination, targetStart, targetRow } = layout;
  const { threshold, replacement } = regularisation;
  scatter(values, destination, L);
  let replaced = 0;
  for (let s = 0; s < count; s++) {
    const first = firstColumn[s];
    const width = firstColumn[s + 1] - first;
    const from = rowStart[s];
    const to = rowStart[s + 1];
    if (width > 1) {
      replaced += factorSquare(factor, s, regularisation);
      if (width * (to - from) >= TILED_ENTRIES) eliminateTiled(factor, s);
      else eliminateSmall(factor, s);
      continue;
    }
    let pivot = L[valueStart[s]];
    if (pivot * signs[first] <= threshold) {
      pivot = signs[first] * replacement;
      replaced++;
    }
    const inverse = 1 / pivot;
    inversePivot[first] = inverse;
    const shift = valueStart[s] + 1 - from;
    for (let q = from; q < to; q++) {
      const scaled = L[shift + q] * inverse;
      const column = rows[q];
      const shared = targetStart[q];
      for (let p = q; p < to; p++) L[(targetRow[(shared + p) | 0] + column) | 0] -= scaled * L[(shift + p) | 0];
      L[shift + q] = scaled;
    }
  }
  return replaced;
}

function scatter(values: Float64Array, destination: Int32Array, L: Float64Array): void {
  L.fill(0);
  for (let k = 0; k < destination.length; k++) L[destination[k]] = values[k];
}

/** The dense LDLᵀ of a supernode's square on the diagonal, row by row. */
function factorSquare(factor: Factor, s: number, { threshold, replacement }: Regularisation): number {
  const { layout, signs, L, inversePivot, scratch } = factor;
  const { firstColumn, valueStart, leadingZeros } = layout;
  const first = firstColumn[s];
  const width = firstColumn[s + 1] - first;
  const square = valueStart[s];
  let replaced = 0;
  for (let i = 0, row = square; i < width; i++, row += width) {
    const lead = leadingZeros[first + i];
    let pivot = L[row + i];
    for (let k = lead, above = square + k * width; k < i; k++, above += width) {
      let sum = L[row + k];
      for (let m = lead; m < k; m++) sum -= scratch[m] * L[(above + m) | 0];
      const scaled = sum * inversePivot[first + k];
      scratch[k] = sum;
      L[row + k] = scaled;
      pivot -= sum * scaled;
    }
    if (pivot * signs[first + i] <= threshold) {
      pivot = signs[first + i] * replacement;
      replaced++;
    }
    inversePivot[first + i] = 1 / pivot;
  }
  return replaced;
}

/** Finishes each row below the square and subtracts its products with the rows so far from the later supernodes. */
function eliminateSmall({ layout, L, inversePivot, scratch }: Factor, s: number): void {
  const { firstColumn, rowStart, rows, valueStart, leadingZeros, targetStart, targetRow } = layout;
  const first = firstColumn[s];
  const width = firstColumn[s + 1] - first;
  const square = valueStart[s];
  const below = square + width * width;
  const from = rowStart[s];
  for (let p = from, to = rowStart[s + 1], row = below; p < to; p++, row += width) {
    for (let k = 0, above = square; k < width; k++, above += width) {
      let sum = L[row + k];
      for (let m = leadingZeros[first + k]; m < k; m++) sum -= scratch[m] * L[above + m];
      scratch[k] = sum;
      L[row + k] = sum * inversePivot[first + k];
    }
    const y0 = scratch[0];
    const y1 = scratch[1];
    for (let q = from, other = below; q <= p; q++, other += width) {
      let sum = y0 * L[other] + y1 * L[other + 1];
      for (let k = 2; k < width; k++) sum += scratch[k] * L[other + k];
      L[targetRow[targetStart[q] + p] + rows[q]] -= sum;
    }
  }
}
