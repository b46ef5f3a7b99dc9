import { expect, test } from "./lab.ts";

const VIEWS = ["view=projection", "example=4.3", "example=4.3&view=complementarity"];
const DIALOGS = ["Share", "Export", "Lessons", /Table 3/, /^Save/, "?"];

/** Visits every view with its folds open, the editor and every dialog. */
async function tour(lab, check) {
  const { page } = lab;
  for (const link of VIEWS) {
    await lab.open(link);
    for (const summary of await page.locator("details:not([open]) > summary").elementHandles()) await summary.click();
    await check(link);
  }
  await lab.open("example=4.3");
  for (const name of DIALOGS) {
    if (name === "?") await page.keyboard.press(name);
    else await page.getByRole("button", { name }).first().click();
    await expect(page.getByRole("dialog"), String(name)).toBeVisible();
    await check(String(name));
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toBeHidden();
  }
  await lab.button("Edit").click();
  await expect(page.locator(".cm-content")).toBeVisible();
  await check("the editor");
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ lab, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await tour(lab, (what) => lab.audit(what));
  });
}

test.describe("at 375 px", () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true });

  test("nothing overflows", async ({ lab, page }) => {
    const excess = () =>
      Math.max(
        ...[document.documentElement, ...document.querySelectorAll("dialog[open]")].map(
          (box) => box.scrollWidth - box.clientWidth,
        ),
      );
    await tour(lab, async (what) => expect.soft(await page.evaluate(excess), what).toBe(0));
  });
});

test("no choice overflows its track in a narrow window", async ({ lab, page }) => {
  await lab.open("example=4.3");
  for (const width of [700, 900, 1024, 1200]) {
    await page.setViewportSize({ width, height: 800 });
    const excess = await page
      .locator(".segmented")
      .evaluateAll((tracks) => tracks.map((track) => track.scrollWidth - track.clientWidth));
    expect(Math.max(...excess), `${width} px`).toBe(0);
  }
});

test("with reduced motion the camera jumps", async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.open();
  await lab.button("Top").click();
  const atOnce = await lab.placeOf("x0");
  await lab.settled();
  expect(await lab.placeOf("x0")).toEqual(atOnce);
});
