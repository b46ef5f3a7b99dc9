import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { downloaded } from "./downloads.ts";
import { expect, Lab, test } from "./lab.ts";
import { test as hostedTest } from "./site.ts";

async function expectDraggable(lab) {
  const before = await lab.rows();
  await lab.drag("x0", [-40, 30]);
  expect(await lab.rows()).not.toEqual(before);
}

/** Opens what is loaded on demand. The editor's lines keep their spaces only if its styles got past the policy. */
async function expectWhole(lab) {
  await lab.button("Edit").click();
  await expect(lab.field("Model text")).toHaveCSS("white-space", /pre|break-spaces/);
  await lab.button("Done").click();
  await lab.button("Export").click();
  expect((await downloaded(lab, "SVG")).text).toContain("data:font/woff2;base64,d09GMg");
  await lab.page.keyboard.press("Escape");
  await lab.page.getByRole("tab", { name: "Projection" }).click();
  await expect(lab.handle("z")).toBeVisible();
}

test("the one file runs from disk, and makes a file of its state", async ({ lab, page, context, request }) => {
  const path = test.info().outputPath("lorentz-lab.html");
  writeFileSync(path, await (await request.get("./lorentz-lab.html")).body());
  const fetched = new Set();
  context.on("request", (sent) => /^(data|blob):/.test(sent.url()) || fetched.add(sent.url().split("#")[0]));
  await lab.open(pathToFileURL(path).href);
  await expect(lab.viewport).toHaveAttribute("data-renderer", "webgl");
  await expectDraggable(lab);
  const rows = await lab.rows();

  await lab.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("Others cannot open this link");
  const file = await downloaded(lab, "Download HTML file");
  await page.keyboard.press("Escape");
  await expectWhole(lab);
  expect([...fetched]).toEqual([pathToFileURL(path).href]);

  await lab.open(file.address);
  expect(await lab.rows()).toEqual(rows);
});

hostedTest(
  "under a sub-path it installs, reloads offline, and takes up a new release",
  async ({ lab, page, context, site }) => {
    const release = (shown) => shown.locator("html").getAttribute("data-release");
    site.release = "first";
    await lab.open("example=3.6");
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

    site.reachable = false;
    await session.send("Network.clearBrowserCache");
    await page.reload();
    await lab.settled();
    await expectDraggable(lab);
    await expectWhole(lab);

    Object.assign(site, { reachable: true, release: "second" });
    const next = await new Lab(await context.newPage()).open("example=4.2");
    expect(await release(next.page)).toBe("second");
    const waiting = async () => (await (await navigator.serviceWorker.ready).update()).waiting?.state;
    await expect.poll(() => next.page.evaluate(waiting)).toBe("installed");
    expect(await release(page)).toBe("first");

    site.reachable = false;
    await session.send("Network.clearBrowserCache");
    await page.reload();
    expect(await release(page)).toBe("second");
    expect(site.strays).toEqual([]);
  },
);

test("the site's policy allows no inline script and no eval", async ({ request }) => {
  const html = await (await request.get("./")).text();
  const [, policy] = /Content-Security-Policy" content="([^"]+)"/.exec(html);
  const lax = policy.split("; ").filter((directive) => /unsafe|\*|http/.test(directive));
  expect(policy).toContain("default-src 'none'; script-src 'self';");
  expect(lax).toEqual(["style-src-attr 'unsafe-inline'"]);
  expect(html.indexOf("Content-Security-Policy")).toBeLessThan(html.search(/<(script|link)/));
});

const svgPicture = (lab) => lab.viewport.locator("svg.drawing");

test("without WebGL the picture is SVG, and still draggable", async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...options) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...options);
    };
  });
  await lab.open();
  await expect(lab.viewport).toHaveAttribute("data-renderer", "svg");
  const before = await svgPicture(lab).innerHTML();
  expect(before).toContain("linearGradient");
  await expectDraggable(lab);
  expect(await svgPicture(lab).innerHTML()).not.toBe(before);
});

test("SVG stands in for a lost context, and WebGL returns with what changed meanwhile", async ({ lab }) => {
  await lab.open();
  const canvas = lab.viewport.locator("canvas");
  const switches = await canvas.evaluateHandle((element) =>
    element.getContext("webgl2").getExtension("WEBGL_lose_context"),
  );
  await switches.evaluate((context) => context.loseContext());
  await expect(svgPicture(lab)).toBeVisible();
  await expectDraggable(lab);

  await switches.evaluate((context) => context.restoreContext());
  await expect(lab.viewport).toHaveAttribute("data-renderer", "webgl");
  await expect(svgPicture(lab)).toHaveCount(0);
  await lab.page.mouse.move(0, 0);
  await lab.handle("x0").blur();
  const shot = (shown) => shown.viewport.screenshot({ animations: "disabled" });
  const other = await lab.reopened();
  await expect.poll(async () => (await shot(lab)).equals(await shot(other))).toBe(true);
});
