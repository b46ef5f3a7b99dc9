import { expect, test } from "./lab.ts";

/** How many of the stage's pixels have the cone's pale blue. */
async function conePixels(lab) {
  const png = await lab.viewport.screenshot();
  return lab.page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return data.filter((red, i) => i % 4 === 0 && data[i + 2] - red > 15 && red > 150).length;
    },
    [...png],
  );
}

test("the main job: open, drag the start, share, undo", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open();
  await expect(lab.status).toContainText(/Solved in 2 steps.*strict complementarity holds/);
  await expect(lab.viewport).toHaveAttribute("data-renderer", "webgl");
  expect(page.workers().length).toBeGreaterThan(0);
  expect(await conePixels(lab)).toBeGreaterThan(40_000);
  const first = await lab.rows();
  expect(first).toEqual([
    ["0", "5.0e+0", "2.000", "2.000", "2.000"],
    ["1", "1.4e+0", "0.000", "2.000", "0.000"],
    ["2", "0", "1.000", "1.000", "0.000"],
  ]);

  const picture = await page.locator("canvas").screenshot();
  const [from, lambda] = [await lab.placeOf("x0"), await lab.placeOf("lambda0")];
  await lab.drag("x0", [-60, 40], [-30, 150]);
  const to = await lab.placeOf("x0");
  expect(Math.hypot(to.x - from.x + 30, to.y - from.y - 150)).toBeLessThan(2);
  expect(await lab.placeOf("lambda0")).toEqual({ x: expect.closeTo(lambda.x), y: expect.closeTo(lambda.y) });
  const dragged = await lab.rows();
  expect(dragged[0]).not.toEqual(first[0]);
  expect((await page.locator("canvas").screenshot()).equals(picture)).toBe(false);

  const other = await lab.reopened();
  expect(await other.rows()).toEqual(dragged);
  expect(await other.placeOf("x0")).toEqual(to);
  await other.page.close();
  await lab.button("Share").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await page.keyboard.press("Escape");

  await page.keyboard.press("Control+z");
  await expect.poll(() => lab.rows()).toEqual(first);
  await lab.button("Redo").click();
  await expect.poll(() => lab.rows()).toEqual(dragged);
  await page.getByLabel("Problem", { exact: true }).selectOption("4.2");
  await expect(lab.status).toContainText("Solved in 9 steps");
  await lab.button("Undo").click();
  await expect.poll(() => lab.rows()).toEqual(dragged);
});

test("handles: coinciding, level, by key, typed, and snapping exactly", async ({ lab, page }) => {
  await lab.open("example=3.6");
  const { x, y } = await lab.placeOf("x0");
  await page.mouse.move(x - 28, y);
  await page.mouse.down();
  await page.keyboard.down("Shift");
  await page.mouse.move(x - 60, y + 25, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.up("Shift");
  await lab.settled();
  const lambda = await lab.vector("lambda0", 3);
  expect(lambda[0]).toBe(2);
  expect(lambda[1]).not.toBe(2);
  expect(await lab.vector("x0", 3)).toEqual([2, 2, 2]);

  await lab.handle("x0").focus();
  for (const key of ["ArrowUp", "ArrowUp", "Shift+ArrowUp", "PageUp"]) await page.keyboard.press(key);
  await lab.settled();
  const keyed = await lab.vector("x0", 3);
  expect(keyed[0]).toBeGreaterThan(2.5);
  expect(keyed.slice(1).filter((value) => value !== 2)).toHaveLength(1);

  for (const [i, value] of [1.5, 0.9, 1.2].entries()) await lab.type(`x0 ${i + 1}`, value);
  await lab.drag("x0", [-40, -30], [3, 4]);
  await expect(lab.sentence).toContainText("Snapped to the surface of K");
  const [height, ...bar] = await lab.vector("x0", 3);
  expect(height).toBeCloseTo(Math.hypot(...bar), 14);
  await page.keyboard.down("Alt");
  await lab.drag("x0", [3, 4]);
  await page.keyboard.up("Alt");
  await expect(lab.sentence).not.toContainText("Snapped");

  await lab.type("x0 1", "1,5");
  await expect(page.getByRole("alert")).toContainText("not a number");
  await expect(lab.field("x0 1")).toHaveValue("1,5");
});

test("the slider, playback, linked hovering and the camera", async ({ lab, page }) => {
  await lab.open("example=3.6");
  await lab.type("eps value", 1.5);
  await expect(lab.status).toContainText("not a minimiser");
  expect(await lab.address()).toContain("#example=3.6&eps=1.5");
  await expect(page.locator(".track-mark")).toHaveCount(1);
  const mark = await page.locator(".track-mark").boundingBox();
  await page.mouse.click(mark.x + 3, mark.y + 8);
  await expect(lab.status).toContainText("W is singular");
  await lab.type("eps value", 0.5);

  await lab.button("Previous step").click();
  await expect(lab.sentence).toContainText(/Step 1.*Lemma 2.7/);
  await page.keyboard.press("ArrowLeft");
  await expect(lab.sentence).toContainText(/Step 0.*apex/);
  await lab.button("Play").click();
  await expect(lab.table.locator("[aria-current] td").first()).toHaveText("2");
  const plot = await page.locator(".plot").boundingBox();
  await page.mouse.move(plot.x + plot.width / 2 + 16, plot.y + 18);
  await expect(lab.table.locator("[data-hover] td").first()).toHaveText("1");
  await page.locator(".sentence .term").first().hover();
  await expect(page.getByRole("tooltip")).toContainText("s = x − λ");

  const rows = await lab.rows();
  const home = await lab.placeOf("x0");
  const stage = await lab.viewport.boundingBox();
  await page.mouse.move(stage.x + 60, stage.y + 500);
  await page.mouse.down();
  await page.mouse.move(stage.x + 200, stage.y + 520, { steps: 3 });
  await page.mouse.up();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => lab.placeOf("x0")).not.toEqual(home);
  expect(await lab.rows()).toEqual(rows);
  await lab.button("Top").click();
  await lab.settled();
  expect(await (await lab.reopened()).placeOf("x0")).toEqual(await lab.placeOf("x0"));
});

test("the paper's examples, their tables, and a failure explained", async ({ lab, page }) => {
  await lab.open("example=4.2");
  await page.getByRole("button", { name: /Table 2/ }).click();
  const rows = page.getByRole("dialog").locator("tbody tr");
  await expect(rows).toHaveCount(10);
  for (let k = 0; k < 8; k++) await expect(rows.nth(k).locator("mark")).toHaveCount(0);
  await page.keyboard.press("Escape");

  await lab.open("example=4.3&method=newton");
  await expect(lab.status).toContainText("W is singular at the start");
  await lab.button("Go on safeguarded").click();
  await expect(lab.status).toContainText("strict complementarity fails in block 2");
  await expect(lab.table.locator("[data-step=smoothed]").first()).toBeVisible();
  await lab.settled();
  const framed = await lab.placeOf("b1");
  await lab.button("Fit").click();
  await lab.settled();
  expect(await lab.placeOf("b1")).toEqual(framed);
  await lab.drag("b1", [-50, -25]);
  await expect(lab.status).toContainText("strict complementarity holds");
  await lab.button("Interior point").click();
  await expect(lab.table.locator("[data-step=interior]").first()).toBeAttached();
  await lab.button("Block 2").click();
  await expect(lab.viewport).toHaveAttribute("aria-label", /block 2/);

  // Its variables are in no cone, and the fields show what the picture does.
  await lab.open("example=fermat-weber");
  await lab.type("x0 2", 1.5);
  expect((await lab.rows())[0].slice(2)).toEqual(["0.000", "1.500"]);

  await lab.open("example=cycle");
  await expect(lab.status).toContainText("cycle every 2 steps");
});

test("a bad link opens the default and says why; a crashed worker restarts", async ({ lab, page }) => {
  await lab.open("v1=eNqrVsrNT0nNUbJS");
  await expect(page.getByRole("alert")).toContainText(/cut off.*Example 3.6/);
  await lab.open("v7=abc");
  await expect(page.getByRole("alert")).toContainText("newer release");
  const crashed = page.workers();
  for (const worker of crashed) await worker.evaluate(() => void setTimeout(() => null.crash));
  await expect.poll(() => page.workers().some((worker) => crashed.includes(worker))).toBe(false);
  await lab.type("x0 1", 3);
  expect((await lab.rows())[0][2]).toBe("3.000");
  await expect(lab.status).toContainText("Solved");
  lab.forgive(/crash/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });

  test("a finger drags a handle without scrolling the page", async ({ lab, page }) => {
    await lab.open("example=4.3");
    const from = await lab.placeOf("b1");
    await lab.touchDrag("b1", [-35, -20]);
    const to = await lab.placeOf("b1");
    expect(Math.hypot(to.x - from.x + 35, to.y - from.y + 20)).toBeLessThan(2);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await expect(lab.status).toContainText("strict complementarity holds");
  });
});
