import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { decodeLink, encodeLink } from "./link.ts";

const linkOf = (json) => `v1=${deflateSync(json).toString("base64url")}`;
const DOCUMENT = { model: "minimize t\nsubject to\n  norm(x - 0.1, y) <= t", camera: [0.1, -0, 1e-300] };

describe("links", () => {
  it("keep every number to the bit and every string", () => {
    const number = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(-0, Infinity, -Infinity, Number.MIN_VALUE));
    const value = fc.record({
      text: fc.string({ unit: "binary" }),
      list: fc.array(fc.array(number)),
      on: fc.boolean(),
    });
    fc.assert(
      fc.property(value, (document) => {
        expect(encodeLink(document)).toMatch(/^v1=[\w-]+$/);
        expect(decodeLink(encodeLink(document))).toEqual(document);
      }),
      { seed: 1 },
    );
  });

  it("are zlib streams that other programs read and write", () => {
    expect(JSON.parse(inflateSync(Buffer.from(encodeLink(DOCUMENT).slice(3), "base64url")))).toEqual(DOCUMENT);
    expect(decodeLink(linkOf('{"a":1}'))).toEqual({ a: 1 });
  });

  it("still open when made by the first release", () => {
    expect(decodeLink("v1=eNqrVkpUstI10FFKUrKKNkzVNTYAsg-vjClNsTAwUIqtBQCJRwj4")).toEqual({
      a: -0,
      b: [1e-300, "é\ud800"],
    });
  });

  it("survive being wrapped by a mail program", () => {
    expect(decodeLink(encodeLink(DOCUMENT).replace(/.{20}/g, "$&%0D%0A "))).toEqual(DOCUMENT);
  });

  it("say so when cut off anywhere", () => {
    const link = encodeLink(DOCUMENT);
    for (let end = 0; end < link.length; end++) expect(() => decodeLink(link.slice(0, end))).toThrow(/cut off/);
  });

  it("never open as another document when a character is changed", () => {
    const link = encodeLink(DOCUMENT);
    for (let at = 0; at < link.length; at++) {
      for (const character of "Az7-_%") {
        let outcome = DOCUMENT;
        try {
          outcome = decodeLink(link.slice(0, at) + character + link.slice(at + 1));
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
        expect(outcome).toEqual(DOCUMENT);
      }
    }
  });

  it("name a newer release and each limit", () => {
    expect(() => decodeLink("v2=abc")).toThrow(/newer release/);
    expect(() => decodeLink(`v1=${"A".repeat(LIMITS.linkCharacters)}`)).toThrow(/size limit/);
    expect(() => decodeLink(linkOf(" ".repeat(LIMITS.linkBytes + 1)))).toThrow(/size limit/);
    expect(() => decodeLink(linkOf("[".repeat(1e5) + "]".repeat(1e5)))).toThrow(/nesting/);
    expect(() => encodeLink({ model: "x".repeat(LIMITS.linkBytes) })).toThrow(/too large for a link/);
  });
});
