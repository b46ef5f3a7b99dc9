import { zlibSync } from "fflate";
import { InputError } from "../input/input-error.ts";
import { LIMITS, megabytes } from "../input/limits.ts";
import { unpackZlib } from "../input/unpack.ts";
import { exactJson } from "./exact-json.ts";

const VERSION = 1;
const DAMAGED = "This link was cut off or edited. Ask for it again, and copy all of it.";

/** What follows `#` in a link: `v1=` and the value as JSON, in a zlib stream, in base64url. */
export function encodeLink(value: object): string {
  const json = new TextEncoder().encode(exactJson(value));
  const payload = json.length > LIMITS.linkBytes ? null : `v${VERSION}=${toBase64Url(zlibSync(json, { level: 9 }))}`;
  if (payload === null || payload.length > LIMITS.linkCharacters) {
    throw new InputError(`This problem is too large for a link (${sizeLimit()}). Share it as a file.`);
  }
  return payload;
}

/** The value that `encodeLink` was given. The caller validates its shape. */
export function decodeLink(payload: string): unknown {
  if (payload.length > LIMITS.linkCharacters) throw tooLarge();
  // Mail programs wrap long lines, and some sites escape the equals sign.
  const [, version, data] = /^#?v(\d+)(?:=|%3D)(.*)$/i.exec(payload.replace(/\s|%20|%0A|%0D/gi, "")) ?? [];
  if (Number(version) > VERSION) {
    throw new InputError("This link was made by a newer release of Lorentz Lab. Update it, then open the link again.");
  }
  if (Number(version) !== VERSION || !/^[\w-]+=*$/.test(data)) throw new InputError(DAMAGED);
  const json = unpackZlib(
    orDamaged(() => fromBase64Url(data)),
    LIMITS.linkBytes,
  );
  if (json === "too-large") throw tooLarge();
  if (json === "damaged") throw new InputError(DAMAGED);
  const value: unknown = orDamaged(() => JSON.parse(new TextDecoder().decode(json)));
  if (isDeeperThan(LIMITS.nesting, value)) {
    throw new InputError(`This link is past the limit of ${LIMITS.nesting} levels of nesting.`);
  }
  return value;
}

function sizeLimit(): string {
  return `${megabytes(LIMITS.linkCharacters)}, or ${megabytes(LIMITS.linkBytes)} unpacked`;
}

function tooLarge(): InputError {
  return new InputError(`This link is past the size limit (${sizeLimit()}).`);
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new InputError(DAMAGED);
  }
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((member) => isDeeperThan(levels - 1, member));
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
}
