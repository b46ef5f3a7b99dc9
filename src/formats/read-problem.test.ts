import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { matBytes } from "../../test/mat-bytes.ts";
import { CBF, JSON_TEXT, MODEL, SEDUMI } from "../../test/samples.ts";
import { decodeText } from "../input/decode-text.ts";
import { LIMITS } from "../input/limits.ts";
import { toRows } from "../linalg/sparse-matrix.ts";
import { importText } from "./import-text.ts";
import { readProblem } from "./read-problem.ts";
import { detectFormat } from "./recognise.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

const SAVED = {
  "as it is": (text) => text,
  "in an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
  "with a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "in UTF-16": (text) => utf16(`\ufeff${text}`),
  "in big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "in UTF-16 without a mark": utf16,
  "in big-endian UTF-16 without a mark": (text) => utf16(text).swap16(),
  "in UTF-32": (text) => utf32(`\ufeff${text}`),
  "in big-endian UTF-32": (text) => utf32(text).swap32(),
  "in a Windows code page": (text) => Buffer.from(text, "latin1"),
  "with Windows line ends": (text) => `${text.replaceAll("\n", "\r\n")}\x1a`,
  "with old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "with tabs": (text) => text.replaceAll(" ", "\t"),
  "with non-breaking spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "with blank lines and trailing spaces": (text) => `\n${text.replaceAll("\n", "  \n\n")}`,
  "without a last line end": (text) => text.trimEnd(),
  gzipped: (text) => gzipSync(text),
  "gzipped in two members": (text) => Buffer.concat([gzipSync(text.slice(0, 30)), gzipSync(text.slice(30))]),
};

const dataOf = ({ cones, free, objective, A, b }) => ({ cones, free, c: [...objective.c], A: toRows(A), b: [...b] });
const EXPECTED = { cones: [3], free: 0, c: [1, 0, 0], A: [[0, 3, 4]], b: [25] };

describe.each(Object.entries({ model: MODEL, json: JSON_TEXT, cbf: CBF }))("a %s file", (format, text) => {
  it.each(Object.keys(SAVED))("reads the same %s, whatever its name", (way) => {
    for (const name of [undefined, "a.json", "a.cbf.gz", "a.mat"]) {
      expect(dataOf(readProblem(SAVED[way](text), name))).toEqual(EXPECTED);
    }
  });

  it("is recognised", () => expect(detectFormat(text)).toBe(format));
});

describe("any file", () => {
  it("keeps the punctuation of Windows-1252", () => {
    expect(decodeText(Uint8Array.of(0x93, 0x78, 0xb2, 0x96, 0x31, 0x94))).toBe("“x²–1”");
  });

  it.each(
    [
      [" \n", /empty/],
      [new Uint8Array(), /empty/],
      [Buffer.from("PK\x03\x04...."), /zip archive/],
      [Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "latin1"), /not a text file/],
      [gzipSync(CBF).subarray(0, -9), /cut off or damaged/],
      [gzipSync(CBF, { level: 0 }).map((byte, k) => (k === 40 ? byte ^ 1 : byte)), /cut off or damaged/],
      [new Uint8Array(LIMITS.fileBytes + 1), /limit of 100 MB/],
      [Buffer.concat(Array(101).fill(gzipSync(Buffer.alloc(1e6)))), /unpacks to more than the limit/],
    ].map(([source, message]) => ({ source, message })),
  )("is refused with $message", ({ source, message }) => {
    expect(() => readProblem(source)).toThrow(message);
  });

  it("keeps its UTF-8 beside a byte that is not", () => {
    expect(decodeText(Buffer.concat([Buffer.from("x² ≤ 1 # caf"), Buffer.of(0xe9)]))).toBe("x² ≤ 1 # café");
  });

  it("that is JSON behind a comment is refused as JSON", () => {
    expect(() => readProblem(`// minimal\n${JSON_TEXT}`)).toThrow(/line 1.*JSON has no comments/);
  });

  it("takes other values for a model's numbers, and for nothing else", () => {
    const model = "a = 1 in [0, 9]\np = (1, 2)\nminimize t\nsubject to\n(t, x, y) in K\n(x, y) = a p";
    expect([...readProblem(model, undefined, { set: { a: 2, p: [3, 4] } }).b]).toEqual([6, 8]);
    expect(() => readProblem(model, undefined, { set: { c: 2 } })).toThrow(/\bc\b/);
    expect(() => readProblem(CBF, undefined, { set: { a: 2 } })).toThrow(/only models/);
  });
});

describe("importText", () => {
  it("leaves a model as it is, even a wrong one", () => {
    expect(importText(utf16("minimize x +\r\n"))).toBe("minimize x +\n");
  });

  it("turns a small problem into a model, titled by its file", () => {
    for (const source of [JSON_TEXT, CBF, matBytes(SEDUMI)]) {
      const text = importText(source, "folder/sample.dat");
      expect(text).toMatch(/^# sample.dat\n/);
      expect(dataOf(readProblem(text))).toEqual(EXPECTED);
    }
  });

  it("keeps a large problem as data that needs no option to be read", () => {
    const json = '{"cones": [300]}';
    const integer = "VER\n3\nOBJSENSE\nMIN\nVAR\n300 1\nQ 300\nINT\n1\n0\n";
    expect(importText(json)).toBe(json);
    expect(() => importText(integer)).toThrow(expect.objectContaining({ code: "integer-variables" }));
    expect(readProblem(importText(integer, "a.cbf", { relaxIntegers: true })).cones).toEqual([300]);
    expect(readProblem(importText(matBytes({ A: [], b: [], c: [[0]], K: { q: [[300]] } }))).cones).toEqual([300]);
  });
});
