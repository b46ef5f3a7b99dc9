import { describe, expect, it } from "vitest";
import { matBytes } from "../../test/mat-bytes.ts";
import { CBF, SEDUMI } from "../../test/samples.ts";
import { toRows } from "../linalg/sparse-matrix.ts";
import { solve } from "../solve/index.ts";
import { readCbf } from "./read-cbf.ts";
import { readSedumi } from "./read-sedumi.ts";

const read = (variables, options) => readSedumi(matBytes(variables, options));

describe("SeDuMi's MAT files", () => {
  it.each(["Float64", "Float32", "Int8", "Uint8", "Int16", "Uint16", "Int32", "Uint32", "BigInt64"])(
    "read the same stored as %s, in either byte order, sparse or compressed",
    (storage) => {
      for (let bits = 0; bits < 8; bits++) {
        const options = { storage, little: !(bits & 1), sparse: !(bits & 2), compressed: !(bits & 4) };
        expect(read(SEDUMI, options)).toEqual(readCbf(CBF));
      }
    },
  );

  it("take the matrix and the vectors either way round, and pass over what else they hold", () => {
    const { A: _, ...rest } = SEDUMI;
    const column = [[0], [3], [4]];
    const K = { l: [[0]], q: [[3]], r: [], s: [[0]] };
    for (const change of [{ At: column }, { A: column }, { At: SEDUMI.A, c: [[1, 0, 0]], K, z: { complex: [[1]] } }]) {
      expect(read({ ...rest, ...change })).toEqual(readCbf(CBF));
    }
  });

  it("orient a square matrix by its name", () => {
    const [square, rest] = [
      [
        [1, 2],
        [3, 4],
      ],
      { b: [[1, 1]], c: [[0]], K: { l: [[2]] } },
    ];
    expect(toRows(read({ A: square, ...rest }).A)).toEqual(square);
    expect(toRows(read({ At: square, ...rest }).A)).toEqual([
      [1, 3],
      [2, 4],
    ]);
  });

  it("order x as free, linear, quadratic, rotated", () => {
    const A = [0, 3, 5, 6].map((j) => Array.from({ length: 7 }, (_, k) => Number(k === j)));
    const K = { r: [[3]], q: [[2]], l: [[1]], f: [[1]] };
    const { variables } = solve(read({ A, b: [[-1, -2, 3, 6]], c: [[0, 1, 1, 0, 1, 0, 0]], K }));
    expect(Object.values(variables)).toEqual([-1, 0, 2, -2, 6, 3, 6].map((value) => expect.closeTo(value, 6)));
  });

  it.each([
    [{ K: { q: [[3]], s: [[2]] } }, /semidefinite cones \(K.s\)/],
    [{ K: { q: [[3]], xcomplex: [[1]] } }, /complex variables/],
    [{ K: { q: [[4]] } }, /A is 1 × 3, but K has 4 variables/],
    [{ K: { q: [[1.5, 1.5]] } }, /K.q holds 1.5/],
    [{ K: { l: [[1e12]] } }, /past the limit/],
    [{ K: [[3]] }, /K must be a single struct/],
    [{ A: { complex: SEDUMI.A } }, /A is complex/],
    [{ b: [[1, 2]] }, /b is 1 × 2, but A has 1 equation/],
    [{ c: [[1, Number.NaN, 0]] }, /c\(1, 2\) is NaN/],
  ])("are refused with %j", (change, message) => {
    expect(() => read({ ...SEDUMI, ...change })).toThrow(message);
  });

  it("are refused without a part, in version 7.3, or cut off", () => {
    expect(() => read({ x: [[1]] })).toThrow(/no K.*holds x/);
    expect(() => readSedumi(Buffer.from("MATLAB 7.3 MAT-file".padEnd(600)))).toThrow(/7\.3.*-v7/);
    expect(() => readSedumi(matBytes(SEDUMI).subarray(0, -8))).toThrow(/cut off/);
  });
});
