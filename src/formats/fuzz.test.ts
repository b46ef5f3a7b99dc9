import { deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { matBytes } from "../../test/mat-bytes.ts";
import { CBF, JSON_TEXT, MODEL, SEDUMI } from "../../test/samples.ts";
import { InputError } from "../input/input-error.ts";
import { decodeLink } from "./link.ts";
import { readProblem } from "./read-problem.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1000);

const FULL_JSON = JSON.stringify({
  cones: [2],
  free: 1,
  sense: "maximize",
  objective: "log(x1) - x2^2",
  A: { row: [0, 0], column: [0, 2], value: [1, 2] },
  b: [1],
  start: { x: [1, 0, 0], mu: [0] },
});

const SAMPLES = {
  model: [MODEL, "a = 1 in [0, 2]\np = (1, 2)\nmaximize log(x) - a norm((x, y) - p)\ns.t. (x, 1, y) in Kr, x^2 <= 4"],
  JSON: [JSON_TEXT, FULL_JSON],
  CBF: [CBF, CBF.replace("Q 3", "F 3").replace("1 1\nL= 1", "3 1\nQR 3")],
  MAT: [{}, { sparse: true, little: false }, { storage: "Uint8" }, { compressed: true }].map((how) =>
    matBytes(SEDUMI, how),
  ),
  gzip: [gzipSync(CBF)],
};

const WORDS = [
  "-",
  "0",
  "-1",
  "1e308",
  "1e999",
  "99999999999",
  "null",
  "[",
  "]",
  "{}",
  '"',
  ",",
  "\n",
  "(",
  "^",
  "QR",
  "L=",
  "x",
];

/** A sample with a few runs of bytes dropped, overwritten or put in. */
function damaged(samples) {
  const piece = fc.oneof(fc.uint8Array({ maxLength: 2 }), fc.constantFrom(...WORDS.map((word) => Buffer.from(word))));
  const edit = fc.record({ at: fc.noBias(fc.nat()), drop: fc.constantFrom(0, 1, 8, null, null), piece });
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([sample, edits]) =>
    edits.reduce((bytes, { at, drop, piece }) => {
      const start = at % bytes.length;
      return Buffer.concat([bytes.subarray(0, start), piece, bytes.subarray(start + (drop ?? piece.length))]);
    }, Buffer.from(sample)),
  );
}

/** The result, or nothing after a clear error. */
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object \w+\]/);
  }
}

it.each(Object.keys(SAMPLES))("a damaged %s file gives a well-formed problem or a clear error", (format) => {
  fc.assert(
    fc.property(damaged(SAMPLES[format]), (bytes) => {
      const problem = attempt(() => readProblem(bytes));
      if (!problem) return;
      const { cones, free, A, b, objective } = problem;
      expect([A.rows, A.columns]).toEqual([b.length, cones.reduce((sum, size) => sum + size, free)]);
      expect(A.rowIndex.every((i) => i >= 0 && i < A.rows)).toBe(true);
      expect([A.values, b, objective.c ?? []].every((values) => values.every(Number.isFinite))).toBe(true);
    }),
    { seed: 4, numRuns: RUNS },
  );
});

it("a damaged link gives a value or a clear error", () => {
  const linkOf = (bytes) => `v1=${bytes.toString("base64url")}`;
  const links = fc.oneof(
    damaged([linkOf(deflateSync(FULL_JSON))]).map(String),
    damaged([deflateSync(FULL_JSON)]).map(linkOf),
    damaged([FULL_JSON]).map((json) => linkOf(deflateSync(json))),
  );
  fc.assert(
    fc.property(links, (link) => void attempt(() => decodeLink(link))),
    { seed: 5, numRuns: RUNS },
  );
});
