/**
 * A typed array with a buffer of its own costs V8 about a microsecond, as much as a small Newton step.
 * So short arrays are cut from a shared slab. No piece is handed out twice: the collector frees a slab
 * once its last piece is unreachable. Pieces must not be posted to another thread, which would copy the slab.
 */
const SLAB_BYTES = 1 << 16;

let slab: ArrayBuffer | undefined;
let used = 0;

function reserve(bytes: number): ArrayBuffer {
  if (!slab || used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  used += bytes;
  return slab;
}

/** A vector of zeros. */
export function doubles(length: number): Float64Array {
  const bytes = 8 * length;
  if (bytes > SLAB_BYTES / 4) return new Float64Array(length);
  return new Float64Array(reserve(bytes), used - bytes, length);
}

export function integers(length: number): Int32Array {
  const bytes = 8 * ((length + 1) >> 1);
  if (bytes > SLAB_BYTES / 4) return new Int32Array(length);
  return new Int32Array(reserve(bytes), used - bytes, length);
}
