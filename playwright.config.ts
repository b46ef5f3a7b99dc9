import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

// Each worker loads this file again, and inherits the port through the environment.
process.env.LORENTZ_TEST_PORT ??= String(await freePort());
const port = process.env.LORENTZ_TEST_PORT;
const served = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "e2e",
  outputDir: process.env.PW_OUTPUT ?? "test-results",
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // No test measures time, and WebGL in software is slow on a busy machine.
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: process.env.BASE_URL ?? served,
    browserName: "chromium",
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
    // A service worker would fetch the whole app in every test, and hide requests from routes.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    actionTimeout: 30_000,
  },
  webServer: process.env.BASE_URL ? undefined : { command: `node lib/cli/main.js --port ${port}`, url: served },
});
