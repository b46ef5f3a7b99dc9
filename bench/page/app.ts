import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium, type Page } from "@playwright/test";
import sirv from "sirv";
import { launchOptions } from "../../scripts/browser.js";

/** The built app; `npm run build` makes it. */
const DIST = process.env.LORENTZ_DIST ?? "dist";

export const settled = (page: Page) => page.waitForSelector("#view[aria-busy=false] [data-scene-ready]");

/** Loads an address anew, even where only its link differs, and waits for the picture. */
export async function visit(page: Page, address: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(address);
  await settled(page);
}

/** Presses on the middle of a handle, and says where that is. */
export async function press(page: Page, handle: string): Promise<[x: number, y: number]> {
  const box = await page.locator(`[data-handle="${handle}"]`).boundingBox();
  if (!box) throw new Error(`${page.url()} has no handle ${handle}`);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  return [x, y];
}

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
