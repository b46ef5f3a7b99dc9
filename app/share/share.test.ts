import { expect, it } from "vitest";
import { InputError } from "../../src/index.ts";
import { isLocal, readBase } from "./hosts.ts";
import { carrying } from "./self-contained.ts";

it.each([
  ["http://localhost:5336/", true],
  ["http://127.0.0.1/", true],
  ["http://[::1]:80/", true],
  ["http://lab.localhost/", true],
  ["file:///home/lorentz-lab.html", true],
  ["https://example.org/lab/", false],
  ["https://localhost.example.org/", false],
])("knows whether %s is local", (address, local) => expect(isLocal(address)).toBe(local));

it.each([
  [" example.org/lab/ ", "https://example.org/lab/"],
  ["example.org/lab#example=4.3", "https://example.org/lab/"],
  ["example.org:8080", "https://example.org:8080/"],
  ["http://example.org/lab/lorentz-lab.html#example=4.3", "http://example.org/lab/lorentz-lab.html"],
])("reads %s as a base address", (typed, base) => expect(readBase(typed)).toBe(base));

it.each([
  "my site",
  "javascript:alert(1)",
  "file:///lab/",
  "localhost:5336",
  "https://me:secret@example.org/",
  "https://",
])("refuses %s as a base address", (typed) => expect(() => readBase(typed)).toThrow(InputError));

const APP = '<title>Lorentz Lab</title><script type="application/json" id="carried-state"></script><p>';

it("keeps a user's text as text in a self-contained file, also in a file made from one", () => {
  const text = "</script></title><!-- <b> $& $1";
  const first = carrying(APP, { model: "first" }, {}, "First");
  const html = carrying(first, { model: text }, { at: "2" }, text);
  expect(html.match(/</g)).toHaveLength(APP.match(/</g).length);
  expect(JSON.parse(/state">(.*)<\/script/.exec(html)[1])).toEqual({ doc: { model: text }, keys: "at=2" });
});

it("makes no file from a host's error page", () => expect(carrying("<h1>Not found</h1>", {}, {}, "")).toBeNull());
