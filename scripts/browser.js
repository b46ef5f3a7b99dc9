import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome", "chrome.exe"];

/** Where Chrome's installers for macOS and Windows put it, off PATH. */
const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** Without these the browser keeps calling home, which is slow and noisy on a closed network. */
const QUIET_FLAGS = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * The first two build the address bar's pages for every new window, which costs more than loading the app. The flag
 * replaces Playwright's own list, so the rest repeat what matters of that.
 */
const FEATURES_OFF = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
];

/**
 * A Chromium for Playwright, installed first if the machine has none.
 * @returns {{ path: string, source: string }}
 */
export function findBrowser() {
  const browser = fromSetting() ?? fromSystem() ?? fromPlaywright() ?? fromApt();
  if (browser) return browser;
  throw new Error("No browser for the tests. Install Chrome or Chromium, or set LORENTZ_BROWSER to its path.");
}

/** Options for `chromium.launch`. It says which browser it took, once for a process and its children. */
export function launchOptions() {
  const { path, source } = findBrowser();
  if (process.env.LORENTZ_BROWSER_ANNOUNCED !== path) console.error(`Browser: ${path} (${source})`);
  process.env.LORENTZ_BROWSER_ANNOUNCED = path;
  return { executablePath: path, args: [...QUIET_FLAGS, `--disable-features=${FEATURES_OFF}`] };
}

function fromSetting() {
  const setting = process.env.LORENTZ_BROWSER;
  if (!setting) return undefined;
  const path = [setting, ...onPath(setting)].find(isProgram);
  if (!path) throw new Error(`LORENTZ_BROWSER is "${setting}", but there is no such program.`);
  return { path, source: "from LORENTZ_BROWSER" };
}

function fromSystem() {
  const path = [...COMMANDS.flatMap(onPath), ...INSTALLED].find(isProgram);
  return path ? { path, source: "installed on this machine" } : undefined;
}

function fromPlaywright() {
  const path = chromium.executablePath();
  if (!isProgram(path)) {
    console.error("No Chrome or Chromium on PATH; downloading Playwright's.");
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    succeeds(process.execPath, [cli, "install", "--no-shell", "chromium"]);
  }
  return isProgram(path) ? { path, source: "Playwright's download" } : undefined;
}

function fromApt() {
  if (process.getuid?.() !== 0 || !onPath("apt-get").some(isProgram)) return undefined;
  console.error("Installing Debian's chromium.");
  succeeds("apt-get", ["update", "-qq"]);
  const installed = succeeds("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "chromium"]);
  const path = installed && onPath("chromium").find(isProgram);
  return path ? { path, source: "Debian's package" } : undefined;
}

function succeeds(command, args) {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: ["ignore", 2, 2], env }).status === 0;
}

function onPath(command) {
  return (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
