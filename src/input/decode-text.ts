import { InputError } from "./input-error.ts";
import { placeAt } from "./place.ts";

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode that code page as Latin-1, which lacks these. */
const WINDOWS_PUNCTUATION = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const UNDECODABLE = "\ufffd";

/** Text from UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else from Windows-1252; see `plainText`. */
export function decodeText(bytes: Uint8Array): string {
  const text = plainText(decode(bytes));
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells a binary file from a text
  const control = text.search(/[\0-\x08\x0e-\x1f]/);
  if (control < 0) return text;
  const code = text.charCodeAt(control).toString(16).toUpperCase().padStart(4, "0");
  throw new InputError(
    `The control character U+${code} shows that this is not a text file. Models, JSON, CBF and MAT version 5 are read.`,
    placeAt(text, control, 1),
  );
}

/** The text with plain spaces and line feeds, less the invisible marks that editors and web pages leave in it. */
export function plainText(text: string): string {
  const endOfFileMark = "\x1a";
  return (text.endsWith(endOfFileMark) ? text.slice(0, -1) : text)
    .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, "")
    .replace(/\r\r\n|\r\n?|[\x85\u2028\u2029]/g, "\n")
    .replace(/[\f\v\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, " ");
}

function decode(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (c === 0 && d === 0 && (a !== 0 || b !== 0)) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0 && (c !== 0 || d !== 0)) return decodeUtf32(bytes, false);
  // Without a mark, the zero bytes of ASCII characters show the byte order.
  const firstZero = bytes.subarray(0, 64).indexOf(0);
  const bigEndian = a === 0xfe && b === 0xff;
  const littleEndian = a === 0xff && b === 0xfe;
  if (bigEndian || littleEndian || firstZero >= 0) {
    const encoding = bigEndian || (!littleEndian && firstZero % 2 === 0) ? "utf-16be" : "utf-16le";
    const text = new TextDecoder(encoding).decode(bytes);
    if (bigEndian || littleEndian || /[ -~]{4}/.test(text)) return text;
  }
  const text = new TextDecoder().decode(bytes);
  return text.includes(UNDECODABLE) && !bytes.includes(0) ? decodeWindows(bytes) : text;
}

/** What is valid UTF-8 stays that: in a file that two editors have saved, one stray byte must not turn x² into xÂ². */
function decodeWindows(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  return new TextDecoder("windows-1252").decode(bytes).replace(/[\x80-\uffff]+/g, (run, offset: number) => {
    const utf8 = decoder.decode(bytes.subarray(offset, offset + run.length));
    if (!utf8.includes(UNDECODABLE)) return utf8;
    return run.replace(/[\x80-\x9f]/g, (character) => WINDOWS_PUNCTUATION[character.charCodeAt(0) - 0x80]);
  });
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian);
    if (code === 0 || code > 0x10ffff) return "\0";
    text += String.fromCodePoint(code);
  }
  return text;
}
