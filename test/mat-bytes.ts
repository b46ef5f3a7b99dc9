import { zlibSync } from "fflate";

const TYPES = {
  Int8: [1, 1],
  Uint8: [2, 1],
  Int16: [3, 2],
  Uint16: [4, 2],
  Int32: [5, 4],
  Uint32: [6, 4],
  Float32: [7, 4],
  Float64: [9, 8],
  BigInt64: [12, 8],
};

/** A MAT file of version 5. A variable is a list of rows, a struct of such, or `{ complex: rows }`. */
export function matBytes(variables, { little = true, compressed = false, sparse = false, storage = "Float64" } = {}) {
  const raw = (type, values) => {
    const width = TYPES[type][1];
    const view = new DataView(new ArrayBuffer(width * values.length));
    for (const [k, value] of values.entries()) {
      view[`set${type}`](k * width, type === "BigInt64" ? BigInt(value) : value, little);
    }
    return Buffer.from(view.buffer);
  };
  const element = (code, data) => {
    const small = data.length > 0 && data.length <= 4;
    const tagged = Buffer.concat([raw("Uint32", small ? [(data.length << 16) | code] : [code, data.length]), data]);
    return code === 15 ? tagged : Buffer.concat([tagged, Buffer.alloc(-tagged.length & 7)]);
  };
  const numbers = (type, values) => element(TYPES[type][0], raw(type, values));
  const array = (name, value) => {
    const whole = (flags, shape, ...parts) => {
      const head = [numbers("Uint32", [flags, 0]), numbers("Int32", shape), element(1, Buffer.from(name))];
      return element(14, Buffer.concat([...head, ...parts]));
    };
    const rows = value.complex ?? value;
    if (!Array.isArray(rows)) {
      const names = Buffer.from(Object.keys(value).reduce((all, key) => all + key.padEnd(32, "\0"), ""));
      const fields = Object.values(value).map((field) => array("", field));
      return whole(2, [1, 1], numbers("Int32", [32]), element(1, names), ...fields);
    }
    const columns = (rows[0] ?? []).map((_, j) => rows.map((row) => row[j]));
    const shape = [rows.length, columns.length];
    if (!sparse) return whole(value.complex ? 0x806 : 6, shape, numbers(storage, columns.flat()));
    const held = columns.map((column) => column.flatMap((entry, i) => (entry === 0 ? [] : [i])));
    const starts = [0, ...held.map((_, j) => held.slice(0, j + 1).flat().length)];
    const values = columns.flat().filter((entry) => entry !== 0);
    return whole(5, shape, numbers("Int32", held.flat()), numbers("Int32", starts), numbers(storage, values));
  };
  const arrays = Object.entries(variables).map(([name, value]) => array(name, value));
  return Buffer.concat([
    Buffer.from("MATLAB 5.0 MAT-file".padEnd(124)),
    raw("Uint16", [0x0100, 0x4d49]),
    ...arrays.map((bytes) => (compressed ? element(15, zlibSync(bytes)) : bytes)),
  ]);
}
