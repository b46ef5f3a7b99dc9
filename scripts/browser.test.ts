import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, it, vi } from "vitest";
import { findBrowser } from "./browser.js";

const folder = mkdtempSync(join(tmpdir(), "lorentz-browser-"));
for (const name of ["chromium", "other"]) writeFileSync(join(folder, name), "", { mode: 0o755 });

afterEach(() => vi.unstubAllEnvs());
afterAll(() => rmSync(folder, { recursive: true }));

function find(setting) {
  vi.stubEnv("PATH", folder);
  vi.stubEnv("LORENTZ_BROWSER", setting);
  return findBrowser().path;
}

it("takes the setting, as a name or a path, before what is on PATH", () => {
  expect(find("")).toBe(join(folder, "chromium"));
  expect(find("other")).toBe(join(folder, "other"));
  expect(find(join(folder, "other"))).toBe(join(folder, "other"));
});

it("does not pass over a wrong setting", () => {
  expect(() => find("absent")).toThrow(/LORENTZ_BROWSER is "absent"/);
});
