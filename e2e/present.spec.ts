import { expect, test } from "./lab.ts";

const shown = (page) =>
  page.locator("[data-section]:visible").evaluateAll((sections) => sections.map(({ dataset }) => dataset.section));

test.use({ viewport: { width: 1280, height: 720 } });

test("a clicker drives a run and a lesson, whatever was clicked last", async ({ lab, page }) => {
  const count = page.locator(".step-count");
  const press = (key) => page.keyboard.press(key);
  await lab.open("example=4.2");
  await press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Do not snap");
  await lab.audit();
  await press("Escape");

  await lab.button("Present").click();
  await expect.poll(() => shown(page)).toEqual(["playback", "residual"]);
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await expect(page.locator("html")).toHaveCSS("font-size", "20px");
  await lab.settled();
  await lab.audit();
  await page.getByRole("combobox", { name: "Panel" }).selectOption("Iterations");
  const rows = await lab.rows();
  await press("Home");
  await lab.handle("x0").click();
  for (const key of ["PageDown", "ArrowRight", "ArrowDown", "PageUp"]) await press(key);
  await expect(count).toHaveText("step 2 of 9");
  await lab.button("Next step").click();
  await press("ArrowLeft");
  await expect(count).toHaveText("step 2 of 9");
  expect(await lab.rows()).toEqual(rows);
  expect(await lab.address()).toContain("present=1&panel=iterations");

  for (const key of ["b", "."]) {
    await press(key);
    await expect(page.locator(".blank")).toHaveCSS("background-color", "rgb(0, 0, 0)");
    await press("PageDown");
    await expect(page.locator(".blank")).toHaveCount(0);
  }
  await press("q");
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeInViewport({ ratio: 1 });
  await lab.field("Address of a hosted copy").pressSequentially("web.example/q\n");
  await expect(page.getByRole("dialog")).not.toContainText("Others cannot open");
  await press("PageDown");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(count).toHaveText("step 2 of 9");
  await press("Escape");
  await expect(lab.button("Present")).toBeFocused();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();

  await lab.open("lesson=cone&at=6&present=1");
  await lab.drag("y", [20, 20]);
  await press("PageDown");
  await expect(page.locator(".lesson-count")).toHaveText("7 of 7");
  await expect.poll(() => shown(page)).toEqual(["one-equation"]);
  await expect(page.locator(".task")).toBeInViewport({ ratio: 1 });
  await press("PageDown");
  await expect(page.locator(".lesson-name")).toHaveText("Derivatives at a kink");
  await press("PageUp");
  await expect(page.locator(".lesson-count")).toHaveText("7 of 7");

  await lab.open("lesson=kinks&at=7&present=1");
  await expect(page.locator(".error-rates")).toBeInViewport({ ratio: 1 });
  await lab.open("lesson=newton&at=2&present=1");
  for (const key of ["PageDown", "PageDown"]) await press(key);
  await expect(count).toHaveText("step 2 of 2");
  await press("PageDown");
  await expect(page.locator(".lesson-count")).toHaveText("3 of 8");
});

test("a handle that was reached by Tab keeps its keys while presenting", async ({ lab, page }) => {
  await lab.open("view=projection&present=1&panel=point");
  await lab.viewport.press("Tab");
  await expect(lab.handle("z")).toBeFocused();
  const before = await lab.field("z 1").inputValue();
  await page.keyboard.press("ArrowUp");
  await expect(lab.field("z 1")).not.toHaveValue(before);
});

test.describe("in a frame", () => {
  test.use({ hasTouch: true });

  test("the picture is live, and leaves the host its scrolling and history", async ({ lab, page, baseURL }) => {
    const host = (hash, size) =>
      `<!doctype html><title>Notes</title><link rel="icon" href="data:,"><body style="height:3000px">
      <iframe ${size} src="${baseURL}#${hash}"></iframe>`;
    const pages = {
      small: host("example=3.6&embed=1", 'width="360" height="320"'),
      chosen: host("example=3.6&embed=1&controls=problem,iterations", 'width="900" height="600"'),
    };
    await page.route("**/host-*", (route) =>
      route.fulfill({ contentType: "text/html", body: pages[route.request().url().split("-").at(-1)] }),
    );
    const frame = page.frameLocator("iframe");
    const scrolled = () => page.evaluate(() => scrollY);

    await page.goto("./host-small");
    await expect(frame.locator("[data-scene-ready]")).toBeVisible();
    await expect.poll(() => shown(frame)).toEqual(["playback", "problem", "sliders"]);
    // The problem's section shows only as the holder of its sliders.
    await expect(frame.getByRole("combobox")).toHaveCount(0);
    await expect(frame.getByRole("tab")).toHaveCount(0);
    expect(await frame.locator("html").evaluate((html) => [html.scrollWidth, html.scrollHeight])).toEqual([360, 320]);
    await frame.getByRole("slider", { name: "eps" }).press("End");
    const [popup] = await Promise.all([page.context().waitForEvent("page"), frame.getByRole("link").click()]);
    await expect(popup).toHaveURL(/#example=3\.6&eps=2$/);
    await popup.close();

    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", [{ x: 30, y: 180 }]);
    for (const y of [160, 140, 120, 100]) await touch("touchMove", [{ x: 30, y }]);
    await touch("touchEnd", []);
    await expect.poll(scrolled).toBeGreaterThan(0);

    await page.goto("./host-chosen");
    await expect(frame.getByRole("table", { name: "Iterations" })).toBeVisible();
    await expect.poll(() => shown(frame)).toEqual(["problem", "sliders", "iterations"]);
    const entries = await page.evaluate(() => history.length);
    await frame.getByRole("combobox", { name: "Problem" }).selectOption("4.2");
    await expect(frame.locator("tbody tr")).toHaveCount(10);
    await expect.poll(() => page.frames()[1].url()).toContain("example=4.2");
    expect(await page.evaluate(() => history.length)).toBe(entries);
    await page.mouse.move(300, 300);
    await page.mouse.wheel(0, 200);
    await expect.poll(scrolled).toBeGreaterThan(0);

    await lab.open("example=3.6&embed=1");
    await lab.audit();
  });
});
