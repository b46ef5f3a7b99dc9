import { readFileSync } from "node:fs";
import { expect, Lab, test } from "./lab.ts";

const json = (name) => JSON.parse(readFileSync(new URL(`../lessons/${name}.json`, import.meta.url), "utf8"));
const card = (page) => page.getByRole("region", { name: "Lesson", exact: true });
const progress = (page) => page.locator(".task-progress");

const click = (name) => (lab) => lab.button(name).click();
const slide = (name, key) => (lab) => lab.page.getByRole("slider", { name, exact: true }).press(key);
const typed = (name, values) => async (lab) => {
  for (const [i, value] of values.entries()) await lab.type(`${name} ${i + 1}`, value);
};

/** Learns where `put` leaves a handle, resets the step, and drags the handle there, missing by a few pixels. */
const drag = (name, put) => async (lab) => {
  await put(lab);
  await lab.settled();
  const to = await lab.placeOf(name);
  await lab.button("Reset").click();
  await lab.settled();
  await expect(progress(lab.page)).toHaveText("Not done yet");
  const from = await lab.placeOf(name);
  await lab.drag(name, [to.x - from.x + 2, to.y - from.y - 1]);
};

/** What a student does in each step that has a check. */
const DEEDS = {
  cone: {
    1: drag("z", click("inside K")),
    2: drag("z", click("inside −K")),
    3: drag("z", click("on −bd K")),
    4: drag("z", click("on bd K")),
    6: drag("y", typed("y", [2, -2])),
    7: (lab) => lab.drag("x", [-60, -20]),
  },
  kinks: {
    1: drag("z", click("inside −K")),
    2: drag("z", click("on bd K")),
    3: click("V = I"),
    4: click("V = 0"),
    5: slide("rho", "Home"),
    6: drag("z", click("on bd K")),
    7: drag("z", click("at the apex")),
  },
  newton: {
    2: slide("Step", "End"),
    3: click("Play"),
    4: slide("Step", "End"),
    5: slide("eps", "End"),
    6: slide("width", "End"),
    7: click("Safeguarded"),
    8: click("Safeguarded"),
  },
  degeneracy: {
    1: drag("p", typed("p", [2, 0.5, 1])),
    2: drag("p", typed("p", [2.5, 2.4, 0.7])),
    3: drag("b1", typed("b1", [4, 0])),
    4: (lab) => lab.drag("b1", [40, 40]),
    6: (lab) => lab.drag("b1", [-40, -40]),
    7: drag("b1", typed("b1", [4, 0])),
    8: drag("a", typed("a", [0.25, 0.299])),
  },
};

test.describe("every step", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  for (const name of json("index")) {
    test(`of the lesson ${name} can be read and done`, async ({ lab, page }) => {
      test.slow();
      const { steps } = json(`${name}.lesson`);
      await lab.open(`lesson=${name}`);
      await lab.button("All panels").click();
      for (const [i, { title, check, panels }] of steps.entries()) {
        await test.step(title, async () => {
          if (i > 0) await lab.button("Next").click();
          await expect(card(page).getByRole("heading")).toHaveText(title);
          await lab.settled();
          await expect(page.locator(".katex-error")).toHaveCount(0);
          // The projection's V has one title where it is a Jacobian, and another on a kink.
          for (const panel of panels.filter((panel) => panel !== "on-a-kink")) {
            const either = panel === "jacobian" ? ", [data-section=on-a-kink]" : "";
            await expect(page.locator(`[data-section="${panel}"]${either}`)).toBeVisible();
          }
          if (!check) return;
          await expect(progress(page)).toHaveText("Not done yet");
          await DEEDS[name][i + 1](lab);
          await expect(progress(page)).toContainText("Done.");
        });
      }
    });
  }
});

test("a lesson glides, lives in the address, and gives the user's work back", async ({ lab, page }) => {
  await lab.open("example=3.6");
  await lab.drag("x0", [40, 10]);
  const [own, rows] = [await lab.address(), await lab.rows()];
  const entries = await page.evaluate(() => history.length);
  await lab.button("Lessons").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await lab.audit();
  await page.getByRole("button", { name: /^The cone and its projection/ }).click();
  await expect(lab.handle("z")).toBeVisible();
  await lab.settled();
  await expect(page.locator("[data-section]:visible")).toHaveCount(2);
  await lab.audit();

  const stage = await page.locator(".stage").elementHandle();
  await stage.evaluate((element) => {
    new MutationObserver(() => Object.assign(window, { glided: true })).observe(element, { attributes: true });
  });
  await page.keyboard.press("PageDown");
  await page.waitForFunction(() => window.glided);
  await lab.settled();
  expect(await lab.address()).toMatch(/#lesson=cone&at=2$/);
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await lab.button("Leave the lesson").click();
  await expect.poll(() => lab.rows()).toEqual(rows);
  await expect(lab.button("Undo")).toHaveAttribute("aria-disabled", "false");

  await lab.open("lesson=kinks&at=2");
  await lab.drag("z", [-30, -20]);
  const place = await lab.placeOf("z");
  await lab.address();
  await page.reload();
  await expect(card(page)).toContainText("2 of 7");
  await lab.settled();
  await expect.poll(() => lab.placeOf("z")).toEqual(place);
  await lab.button("Leave the lesson").click();
  await expect.poll(() => lab.address()).toBe(own);

  await page.setViewportSize({ width: 375, height: 740 });
  await lab.open("lesson=newton&at=4");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(100);
});

test("a lecturer builds a lesson, and a student opens its link and its file", async ({ lab, page, context }) => {
  test.slow();
  const add = async (title) => {
    await lab.button("Add this state as a step").click();
    await expect(lab.field("Title of the step")).toBeFocused();
    await lab.field("Title of the step").fill(title);
  };
  const caption = String.raw`<img src=x> costs \$5: $x^2$ $\htmlClass{blank}{y}$ $\rule{900em}{1em}$`;
  await lab.open("example=4.3&b1=3,1");
  await lab.button("Lessons").click();
  await lab.button("Make a lesson").click();
  await add("Circle");
  await lab.field("Title of the lesson").fill("Week 9");
  await lab.field("Caption").fill(caption);
  await page.getByRole("dialog").getByRole("button", { name: "Data" }).click();
  await page.getByLabel("Done when").selectOption("strictness holds");
  await expect(page.getByRole("alert")).toContainText("already holds");
  await page.getByLabel("Done when").selectOption("case B0");
  await lab.type("Block", 2);
  await lab.audit();
  await lab.button("Close").click();
  await add("Spare");
  await lab.button("Close").click();
  await page.getByRole("tab", { name: "Projection" }).click();
  await add("Cone");
  await lab.button("Move the step up").click();
  await lab.button("Move the step up").click();
  await lab.button("3. Spare").click();
  await lab.button("Delete step").click();
  await lab.button("Undo that").click();
  await lab.button("Delete step").click();

  await page.reload();
  await lab.button("Lessons").click();
  await lab.button("Go on with your lesson").click();
  await lab.button("Edit and share").click();
  await expect(page.getByRole("list", { name: "Steps" }).getByRole("button")).toHaveText(["1. Cone", "2. Circle"]);
  const link = await lab.field("Link to the lesson").inputValue();
  const [download] = await Promise.all([page.waitForEvent("download"), lab.button("Download lesson file").click()]);
  expect(download.suggestedFilename()).toBe("week-9.lesson.json");
  const file = readFileSync(await download.path());

  const student = await new Lab(await context.newPage()).open(link);
  await expect(card(student.page)).toContainText("Week 9");
  await expect(student.handle("z")).toBeVisible();
  await student.button("Next").click();
  await expect(card(student.page)).toContainText("<img src=x> costs $5");
  await expect(card(student.page).locator("img, .blank")).toHaveCount(0);
  await expect(card(student.page).locator(".katex")).toHaveCount(2);
  expect(await student.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  await typed("b1", [4, 0])(student);
  await expect(progress(student.page)).toHaveText("Done. Block 2 is in case B0.");

  await student.open(link.slice(0, -20));
  await expect(student.page.getByRole("alert")).toContainText(/lesson in this link.*cut off/);
  const choose = (name, buffer) =>
    student.page.locator("dialog input[type=file]").setInputFiles({ name, mimeType: "application/json", buffer });
  await student.button("Lessons").click();
  await choose("bad.json", Buffer.from(String(file).replace('"B0"', '"B1"')));
  await expect(student.page.getByRole("dialog")).toContainText('bad.json was not opened. Step 2: Its "check"');
  await choose("week-9.lesson.json", file);
  await expect(card(student.page).getByRole("heading")).toHaveText("Cone");
});
