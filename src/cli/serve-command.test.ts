import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { serve } from "./serve-command.ts";

const TYPES = { "index.html": "text/html", "a.js": "text/javascript", "a.css": "text/css", "a.woff2": "font/woff2" };
const parent = mkdtempSync(join(tmpdir(), "lorentz-serve-"));
const folder = join(parent, "dist");
mkdirSync(folder);
for (const name of [...Object.keys(TYPES), "../dist-private.txt"]) writeFileSync(join(folder, name), name);
const server = await serve(folder, [0]);
const { address, port } = server.address();

afterAll(() => {
  server.close();
  rmSync(parent, { recursive: true });
});

/** Unlike `fetch`, this sends the path as it is written. */
async function get(path, options) {
  const [response] = await once(request({ host: address, port, path, agent: false, ...options }).end(), "response");
  return response.resume();
}

it("serves each file with its type, on loopback", async () => {
  expect(address).toBe("127.0.0.1");
  expect((await get("/?x=1")).headers["content-type"]).toContain("text/html");
  for (const [name, type] of Object.entries(TYPES))
    expect((await get(`/${name}`)).headers["content-type"]).toContain(type);
});

it("serves nothing outside its folder, and outlives odd requests", async () => {
  for (const path of ["/../", "/%2e%2e/", "/..%2f", "/..%5c", `/${parent}/`, "/%00", "/%", "/a.js/"]) {
    expect((await get(`${path}dist-private.txt`)).statusCode).toBe(404);
  }
  expect((await get("/", { method: "POST" })).statusCode).toBe(405);
  expect((await get("/", { headers: { range: "bytes=5-2" } })).statusCode).toBe(200);
});

it("passes over a busy port, or says that it is busy", async () => {
  await expect(serve(folder, [port])).rejects.toThrow(`Port ${port} is in use`);
  const second = await serve(folder, [port, 0]);
  expect(second.address().port).not.toBe(port);
  second.close();
});

it("says when the app is not built", async () => {
  await expect(serve(parent, [0])).rejects.toThrow(/npm run build/);
});
