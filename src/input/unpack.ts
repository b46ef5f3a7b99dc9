import { Gunzip, Unzlib } from "fflate";

/** Deflate expands about a thousandfold at most, so a limit is overshot by no more than 17 MB. */
const CHUNK_BYTES = 16_384;

export type Unpacked = Uint8Array | "damaged" | "too-large";

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** RFC 1950. fflate skips checksums, so they are checked here. */
export function unpackZlib(bytes: Uint8Array, limit: number): Unpacked {
  const unpacked = drain(new Unzlib(), bytes, limit);
  if (typeof unpacked === "string") return unpacked;
  return bytes.length > 6 && adler32(unpacked) === view(bytes).getUint32(bytes.length - 4) ? unpacked : "damaged";
}

/** RFC 1952. Of several members joined together, the last is checked. */
export function unpackGzip(bytes: Uint8Array, limit: number): Unpacked {
  const unpacked = drain(new Gunzip(), bytes, limit);
  if (typeof unpacked === "string") return unpacked;
  if (bytes.length < 18) return "damaged";
  const [checksum, size] = [8, 4].map((back) => view(bytes).getUint32(bytes.length - back, true));
  const intact = size <= unpacked.length && crc32(unpacked.subarray(unpacked.length - size)) === checksum;
  return intact ? unpacked : "damaged";
}

function drain(stream: Gunzip | Unzlib, bytes: Uint8Array, limit: number): Unpacked {
  const chunks: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  };
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    try {
      stream.push(bytes.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= bytes.length);
    } catch {
      return "damaged";
    }
    if (size > limit) return "too-large";
  }
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

function view(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let k = 0; k < bytes.length; k++) {
    low = (low + bytes[k]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  });
  let crc = -1;
  for (let k = 0; k < bytes.length; k++) crc = table[(crc ^ bytes[k]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
