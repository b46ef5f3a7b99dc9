import { InputError } from "../input/input-error.ts";
import { LIMITS, megabytes } from "../input/limits.ts";
import { unpackZlib } from "../input/unpack.ts";
import type { Triplets } from "../linalg/sparse-matrix.ts";
import { addEntry, noEntries } from "./matrix-entries.ts";

const HEADER_BYTES = 128;
const [MATRIX, COMPRESSED] = [14, 15];
const [STRUCT, SPARSE, DOUBLE, UINT64] = [2, 5, 6, 15];
const COMPLEX_FLAG = 0x800;

type Read = (view: DataView, offset: number, littleEndian: boolean) => number;

/** The width and the reader of each numeric data type. MATLAB stores doubles in the narrowest that holds them. */
const STORAGE: Readonly<Record<number, readonly [number, Read]>> = {
  1: [1, (view, offset) => view.getInt8(offset)],
  2: [1, (view, offset) => view.getUint8(offset)],
  3: [2, (view, offset, little) => view.getInt16(offset, little)],
  4: [2, (view, offset, little) => view.getUint16(offset, little)],
  5: [4, (view, offset, little) => view.getInt32(offset, little)],
  6: [4, (view, offset, little) => view.getUint32(offset, little)],
  7: [4, (view, offset, little) => view.getFloat32(offset, little)],
  9: [8, (view, offset, little) => view.getFloat64(offset, little)],
  12: [8, (view, offset, little) => Number(view.getBigInt64(offset, little))],
  13: [8, (view, offset, little) => Number(view.getBigUint64(offset, little))],
};

/** A tagged run of bytes. An array is an element that holds further elements, and is decoded only on demand. */
export interface MatElement {
  readonly type: number;
  readonly bytes: Uint8Array;
  readonly littleEndian: boolean;
}

/** The nonzero entries of a matrix, whichever way it was stored. */
export interface MatMatrix extends Triplets {
  readonly rows: number;
  readonly columns: number;
}

export function isMat(bytes: Uint8Array): boolean {
  const marked =
    ["IM", "MI"].includes(ascii(bytes.subarray(126, HEADER_BYTES))) && bytes.subarray(124, 126).includes(0);
  return marked || /^MATLAB \d\.\d MAT-file/.test(ascii(bytes.subarray(0, 20)));
}

/** The arrays of a MAT file of version 5 (which `save -v6` and `-v7` write), by name. */
export function matVariables(bytes: Uint8Array): Map<string, MatElement> {
  if (ascii(bytes.subarray(0, 10)) === "MATLAB 7.3") {
    throw new InputError("MAT version 7.3 (HDF5) is not supported. In MATLAB, save the file again with the flag -v7.");
  }
  if (bytes.length < HEADER_BYTES) throw damaged("its header is incomplete");
  const variables = new Map<string, MatElement>();
  let allowance = LIMITS.fileBytes;
  const littleEndian = ascii(bytes.subarray(126, HEADER_BYTES)) === "IM";
  for (let element of children({ bytes: bytes.subarray(HEADER_BYTES), littleEndian })) {
    if (element.type === COMPRESSED) {
      const unpacked = unpackZlib(element.bytes, allowance);
      if (unpacked === "damaged") throw damaged("a compressed array does not unpack");
      if (unpacked === "too-large") {
        throw new InputError(`The file unpacks to more than the limit of ${megabytes(LIMITS.fileBytes)}.`);
      }
      allowance -= unpacked.length;
      element = take(children({ ...element, bytes: unpacked }));
    }
    if (element.type !== MATRIX) throw damaged("it holds something that is not an array");
    if (element.bytes.length > 0) variables.set(open(element).name, element);
  }
  return variables;
}

export function matFields(element: MatElement, label: string): Map<string, MatElement> {
  const { kind, shape, parts } = open(element);
  if (kind !== STRUCT || shape.some((size) => size !== 1)) throw new InputError(`${label} must be a single struct.`);
  const [width] = numbers(take(parts));
  const names = take(parts).bytes;
  if (!(width >= 1)) throw damaged(`the fields of ${label} have no names`);
  const fields = new Map<string, MatElement>();
  for (let offset = 0; offset < names.length; offset += width) {
    fields.set(ascii(names.subarray(offset, offset + width)).split("\0")[0], take(parts));
  }
  return fields;
}

export function matMatrix(element: MatElement, label: string): MatMatrix {
  const entries = noEntries();
  if (element.bytes.length === 0) return { rows: 0, columns: 0, ...entries };
  const { kind, complex, shape, parts } = open(element);
  if (kind < SPARSE || kind > UINT64 || shape.length !== 2) throw new InputError(`${label} must be a numeric matrix.`);
  if (complex) throw new InputError(`${label} is complex. Only real problems are supported.`);
  const [rows, columns] = shape;
  if (!shape.every((size) => Number.isInteger(size) && size >= 0)) throw damaged(`${label} has an impossible size`);
  if (Math.max(rows, columns) > LIMITS.dimension) {
    throw new InputError(`${label} is ${rows} × ${columns}, past the limit of ${LIMITS.dimension} rows or columns.`);
  }
  const add = (i: number, j: number, value: number) => {
    if (!Number.isInteger(i) || i < 0 || i >= rows || value === undefined) throw damaged(`${label} has stray entries`);
    if (!Number.isFinite(value)) throw new InputError(`${label}(${i + 1}, ${j + 1}) is ${value}, not a finite number.`);
    if (value !== 0) addEntry(entries, i, j, value);
  };
  if (kind >= DOUBLE) {
    const values = numbers(take(parts));
    if (values.length !== rows * columns) throw damaged(`${label} does not have ${rows} × ${columns} entries`);
    for (let k = 0; k < values.length; k++) add(k % rows, Math.floor(k / rows), values[k]);
  } else {
    const [rowIndex, columnStart, values] = [take(parts), take(parts), take(parts)].map(numbers);
    const rising = columnStart.every((start, j) => (j === 0 ? start === 0 : start >= columnStart[j - 1]));
    if (columnStart.length !== columns + 1 || !rising) throw damaged(`the columns of ${label} are out of order`);
    for (let j = 0; j < columns; j++) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) add(rowIndex[k], j, values[k]);
    }
  }
  return { rows, columns, ...entries };
}

/** An array's class, size and name, and the elements that follow them. */
function open(element: MatElement) {
  const parts = children(element);
  const [flags] = numbers(take(parts));
  const shape = numbers(take(parts));
  const name = ascii(take(parts).bytes);
  return { kind: flags & 0xff, complex: (flags & COMPLEX_FLAG) !== 0, shape, name, parts };
}

function* children({ bytes, littleEndian }: Omit<MatElement, "type">): Generator<MatElement, void> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let offset = 0; offset < bytes.length; ) {
    if (offset + 8 > bytes.length) throw damaged("it ends in the middle of an array");
    const word = view.getUint32(offset, littleEndian);
    // Up to four bytes of data are packed into the tag itself, with their number in its upper half.
    const packed = word >>> 16;
    const type = word & 0xffff;
    const start = offset + (packed ? 4 : 8);
    const size = packed || view.getUint32(offset + 4, littleEndian);
    if (packed > 4 || start + size > bytes.length) throw damaged("it ends in the middle of an array");
    yield { type, bytes: bytes.subarray(start, start + size), littleEndian };
    offset += type === COMPRESSED ? 8 + size : 8 * Math.ceil((start - offset + size) / 8);
  }
}

function take(parts: Generator<MatElement, void>): MatElement {
  const part = parts.next();
  if (part.done) throw damaged("an array is incomplete");
  return part.value;
}

function numbers({ type, bytes, littleEndian }: MatElement): Float64Array {
  if (!(type in STORAGE)) throw damaged(`it has numbers of the unknown type ${type}`);
  const [width, read] = STORAGE[type];
  const count = Math.floor(bytes.length / width);
  if (count > LIMITS.entries) throw new InputError(`An array is past the limit of ${LIMITS.entries} entries.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return new Float64Array(count).map((_, k) => read(view, k * width, littleEndian));
}

/** MATLAB's names have at most 63 characters. */
function ascii(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 64));
}

function damaged(cause: string): InputError {
  return new InputError(`This MAT file is cut off or damaged: ${cause}.`);
}
