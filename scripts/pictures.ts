// Retakes the README's animation and the manual's screenshots from the built app.
import { mkdirSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { PNG } from "pngjs";
import { gifWriter, type Pixels } from "../app/export/gif-writer.ts";
import { channels, PALETTES } from "../app/figure/palette.ts";
import { press, settled, visit, withPage } from "../bench/page/app.ts";

const FOLDER = "docs/pictures";
const STILLS = {
  newton: "example=3.6",
  projection: "view=projection",
  complementarity: "example=4.3&view=complementarity",
};
const FRAME_MS = 70;
const PAUSE_MS = 900;
/** Long enough for the side panels, which follow a drag at their own pace. */
const PANELS_MS = 400;

async function atRest(page: Page): Promise<void> {
  await settled(page);
  await page.locator("[data-map=coarse], [aria-busy=true]").first().waitFor({ state: "detached" });
  await page.waitForTimeout(PANELS_MS);
}

/** Drags a handle through offsets in pixels, with a frame at each. */
async function* dragged(page: Page, handle: string, offsets: number[][]) {
  const [x, y] = await press(page, handle);
  for (const [k, [dx, dy]] of offsets.entries()) {
    await page.mouse.move(x + dx, y + dy);
    await atRest(page);
    const { width, height, data } = PNG.sync.read(await page.screenshot());
    const image: Pixels = { width, height, data: new Uint8ClampedArray(data) };
    yield { image, time: k === 0 || k === offsets.length - 1 ? PAUSE_MS : FRAME_MS };
  }
  await page.mouse.up();
}

/** Offsets along a curve, slow at both ends. */
const eased = (count: number, at: (t: number) => number[]) =>
  Array.from({ length: count + 1 }, (_, k) => at((1 - Math.cos((Math.PI * k) / count)) / 2));

const SCENES: [link: string, handle: string, offsets: number[][]][] = [
  ["example=nearest-point", "p", eased(26, (t) => [-300 * t, -170 * Math.sin(2.6 * t)])],
  [STILLS.complementarity, "b1", eased(26, (t) => [-55 * Math.sin(2 * Math.PI * t), -55 * Math.sin(2 * Math.PI * t)])],
];

mkdirSync(FOLDER, { recursive: true });
await withPage(async (page, address) => {
  for (const [name, link] of Object.entries(STILLS)) {
    await visit(page, `${address}#${link}`);
    await atRest(page);
    await page.screenshot({ path: `${FOLDER}/${name}.png` });
  }
  await page.setViewportSize({ width: 1280, height: 720 });
  const frames = [];
  for (const [link, handle, offsets] of SCENES) {
    await visit(page, `${address}#${link}`);
    await atRest(page);
    for await (const frame of dragged(page, handle, offsets)) frames.push(frame);
  }
  const sample = frames.filter((_, k) => k % 9 === 0).map(({ image }) => new Uint8Array(image.data.buffer));
  const gif = gifWriter(Object.values(PALETTES.light).map(channels), new Uint8ClampedArray(Buffer.concat(sample)));
  for (const { image, time } of frames) gif.add(image, time);
  writeFileSync(`${FOLDER}/dragging.gif`, gif.finish());
});
