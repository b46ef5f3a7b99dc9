import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium, type Page } from "@playwright/test";
import sirv from "sirv";
import { launchOptions } from "../../scripts/browser.js";

/** The built app; `npm run build` makes it. */
const DIST = process.env.LORENTZ_DIST ?? "dist";

export const settled = (page: Page) => page.waitForSelector("#view[aria-busy=false] [data-scene-ready]");

/** Serves the built app on loopback and hands over a page of Chromium, with the address to open in it. */
export async function withPage<T>(use: (page: Page, address: string) => Promise<T>): Promise<T> {
  const server = createServer(sirv(DIST)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      serviceWorkers: "block",
      bypassCSP: true,
    });
    return await use(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}
