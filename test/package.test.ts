import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { MODEL } from "./samples.ts";

const folder = mkdtempSync(join(tmpdir(), "lorentz-package-"));
const installed = (path) => join(folder, "node_modules", path);
const shell = (line, options) => execSync(line, { cwd: folder, encoding: "utf8", stdio: "pipe", ...options });
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

beforeAll(() => {
  const tarball = shell(`npm pack --silent --pack-destination "${folder}"`, { cwd: "." }).trim().split("\n").at(-1);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  shell(`npm install --prefer-offline --no-audit --no-fund --prefix . ./${tarball}`);
}, 300_000);

afterAll(() => rmSync(folder, { recursive: true }));

describe("the package, installed in an empty folder", () => {
  it("brings neither React nor three", () => {
    expect(["lorentz-lab", "react", "three"].filter((name) => existsSync(installed(name)))).toEqual(["lorentz-lab"]);
  });

  it("solves from standard input, with its exit codes", () => {
    const solve = (input) => shell(`"${installed(".bin/lorentz-lab")}" solve - --json`, { input });
    expect(JSON.parse(solve(MODEL)).objective).toBeCloseTo(5, 10);
    expect(() => solve("minimize x")).toThrow(expect.objectContaining({ status: 1 }));
    expect(() => solve("minimize x +")).toThrow(expect.objectContaining({ status: 2 }));
  });

  it("serves the app", async () => {
    const server = spawn(process.execPath, [installed("lorentz-lab/lib/cli/main.js"), "--port", "0"]);
    try {
      const [address] = String(await once(server.stdout, "data")).match(/http:\S+/);
      const [, script] = (await (await fetch(address)).text()).match(/<script[^>]* src="([^"]+)"/);
      expect((await fetch(new URL(script, address))).headers.get("content-type")).toBe("text/javascript");
    } finally {
      server.kill();
    }
  });

  it("compiles the manual's example against its types, and prints what the manual shows", () => {
    const [, code, output] = readFileSync("docs/library.md", "utf8").match(/```ts\n(.*?)```.*?```text\n(.*?)```/s);
    const mistake = '// @ts-expect-error\nexport const wrong = () => solve({ cones: [3] }, { method: "none" });';
    writeFileSync(join(folder, "example.ts"), code + mistake);
    node(resolve("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "example.ts");
    expect(node("example.js")).toBe(output);
  });
});
