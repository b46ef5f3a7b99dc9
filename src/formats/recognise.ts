import { decodeText, plainText } from "../input/decode-text.ts";
import { InputError } from "../input/input-error.ts";
import { LIMITS, megabytes } from "../input/limits.ts";
import { isGzip, unpackGzip } from "../input/unpack.ts";
import { isMat } from "./mat-file.ts";

/** A file's text, or its bytes. */
export type Source = string | Uint8Array | ArrayBuffer;

export type TextFormat = "model" | "json" | "cbf";

export type Content = { format: TextFormat; text: string } | { format: "mat"; bytes: Uint8Array };

/** How files that people mistake for readable ones begin, and what to do with each. */
const FOREIGN = [
  ["PK\x03\x04", "a zip archive or an Office document. Give the problem's own file, plain or gzipped"],
  ["BZh", "packed with bzip2. Unpack it first; only gzip is read"],
  ["\xfd7zXZ", "packed with xz. Unpack it first; only gzip is read"],
  ["\x89HDF", "an HDF5 file, as MAT version 7.3 is. Save it again with the flag -v7"],
  ["# Created by Octave", "in Octave's text format. Save it again with the flag -v7"],
  ["%PDF-", "a PDF. Type or paste the problem as a model"],
  ["{\\rtf", "rich text. Save it again as plain text"],
] as const;

/** Unpacks and decodes a file, and tells its format from its content. */
export function recognise(source: Source, fileName = ""): Content {
  if (typeof source !== "string" && !ArrayBuffer.isView(source) && !(source instanceof ArrayBuffer)) {
    throw new TypeError("A problem is read from a string, a Uint8Array or an ArrayBuffer.");
  }
  checkFileSize(typeof source === "string" ? source.length : source.byteLength);
  if (typeof source === "string") return textContent(plainText(source), fileName);
  const bytes = unpack(source instanceof ArrayBuffer ? new Uint8Array(source) : source);
  if (isMat(bytes)) return { format: "mat", bytes };
  const head = String.fromCharCode(...bytes.subarray(0, 20));
  const foreign = FOREIGN.find(([magic]) => head.startsWith(magic));
  if (foreign) throw new InputError(`This file is ${foreign[1]}.`);
  return textContent(decodeText(bytes), fileName);
}

/** Lets a caller refuse a file before loading it. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError(`The file is past the limit of ${megabytes(LIMITS.fileBytes)}.`);
}

export function detectFormat(text: string): TextFormat {
  // The key gives away JSON behind a comment or a Markdown fence, for the JSON reader to name that fault.
  if (/^\s*[{[]/.test(text) || /^[ \t{]*"cones"/m.test(text)) return "json";
  return /^[ \t]*(VER|OBJSENSE)[ \t]*(#.*)?$/im.test(text) ? "cbf" : "model";
}

function unpack(bytes: Uint8Array): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  const unpacked = unpackGzip(bytes, LIMITS.fileBytes);
  if (unpacked === "damaged") throw new InputError("This gzip file is cut off or damaged.");
  if (unpacked === "too-large") {
    throw new InputError(`The file unpacks to more than the limit of ${megabytes(LIMITS.fileBytes)}.`);
  }
  return unpacked;
}

/** The name counts only where the content is like no format, to pick the reader whose error will help. */
function textContent(text: string, fileName: string): Content {
  if (text.trim() === "") throw new InputError("The file is empty.");
  if (/^ROWS\s+[NELG] /m.test(text))
    throw new InputError("This file is MPS, which is not read. Give it as CBF or JSON.");
  const format = detectFormat(text);
  if (format !== "model" || /\b(min|max|subject)/i.test(text)) return { format, text };
  const named = (["json", "cbf"] as const).find((name) => new RegExp(`\\.${name}(\\.gz)?$`, "i").test(fileName));
  return { format: named ?? format, text };
}
