import { code, paste, picker, storedTexts, textOf, verdict } from "./editing.ts";
import { expect, Lab, test } from "./lab.ts";

const DISC = "# Disc\nq = (3, 4)\nminimize norm((x, y) - q)\nsubject to\nnorm(x, y) <= 1";

test("a typed problem is solved, dragged, mended after a typo, shared and reopened", async ({ lab, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open();
  await lab.button("New problem").click();
  await expect(code(lab)).toBeFocused();
  await expect(lab.handle("p")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(DISC.slice(0, DISC.indexOf("ject")));
  await page.getByRole("option", { name: /^subject to/ }).click();
  await page.keyboard.type("\nnorm(x, y) <= 1");
  expect(await textOf(lab)).toBe(DISC);
  await lab.settled();
  await expect(verdict(lab)).toContainText(/Objective 4$/);
  await expect(page.getByRole("figure", { name: "The standard form" })).toBeVisible();

  await lab.drag("q", [-40, 30]);
  const dragged = await textOf(lab);
  const [a, b] = /q = \((.+), (.+)\)/.exec(dragged).slice(1).map(Number);
  expect(dragged).not.toBe(DISC);
  expect(dragged.replace(`${a}, ${b}`, "3, 4")).toBe(DISC);
  expect(Number(await verdict(lab).locator("span strong").textContent())).toBeCloseTo(Math.hypot(a, b) - 1, 7);
  const rows = await lab.rows();

  // The caret is still at the end.
  await code(lab).focus();
  await page.keyboard.insertText(",5");
  await expect(page.locator(".socp-error")).toHaveText(",");
  await expect(page.locator(".socp-message")).toContainText("Write 1.5");
  await expect(lab.status).toContainText("Line 5");
  await lab.audit();
  await page.keyboard.press("Backspace");
  await page.keyboard.press("ControlOrMeta+z");
  await lab.drag("q", [30, 0]);
  expect(await textOf(lab)).toBe(`${dragged},5`);
  expect(await lab.rows()).toEqual(rows);

  // The editor's keys and the header's buttons walk one history.
  await code(lab).press("ControlOrMeta+z");
  expect(await textOf(lab)).toBe(dragged);
  await lab.button("Undo").click();
  expect(await textOf(lab)).toBe(DISC);
  await code(lab).press("ControlOrMeta+Shift+Z");
  expect(await textOf(lab)).toBe(dragged);
  await expect(page.locator(".socp-message")).toHaveCount(0);

  await lab.button("Share").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("#v1=");
  const other = await new Lab(await context.newPage()).open(await page.evaluate(() => navigator.clipboard.readText()));
  expect(await other.rows()).toEqual(rows);
  await other.button("Edit").click();
  await expect.poll(() => textOf(other)).toBe(dragged);
});

test("an example that is rewritten sheds its start, method and frame, and titles stay text", async ({ lab, page }) => {
  await lab.open("example=3.6");
  await lab.drag("x0", [30, 10]);
  await lab.button("Edit").click();
  await code(lab).getByText("x3) ").click();
  await page.keyboard.press("End");
  await page.keyboard.type("\nx1 <= 0.5");
  await lab.button("Remove the start that no longer fits").click();
  await expect(lab.status).toContainText("Solved");
  expect(await textOf(lab)).not.toMatch(/^start (primal|lambda)/m);
  await expect(lab.button("Auto")).toHaveAttribute("aria-pressed", "true");

  const title = String.raw`<img src=x onerror=alert(1)> $\href{x}{y}$ \textbf{b}`;
  await paste(lab, `# ${title}\n# ${title}\nfar = (900, 700)\nminimize norm((x, y) - far)\nsubject to x + y <= 1000`);
  await lab.settled();
  await expect(lab.handle("far")).toBeInViewport();
  await lab.button("Done").click();
  await expect(picker(lab).locator("option:checked")).toHaveText(title);
  await expect(page.locator(".description")).toHaveText(title);
  await lab.button("Your work").click();
  await expect(page.getByRole("dialog").locator("strong")).toHaveText(title);
  await expect(page.locator("img[src=x], a[href=x]")).toHaveCount(0);
  await page.keyboard.press("Escape");

  await lab.button("Edit").click();
  await paste(lab, "minimize x\nsubject to norm(x, y) <= 1, x >= 2");
  await expect(lab.status).toContainText("The problem is infeasible.");
  await paste(lab, "maximize t\nsubject to norm(x, y) <= t");
  await expect(lab.status).toContainText("The problem is unbounded.");

  // A large problem has another view, and typing goes on through the change.
  await paste(lab, "minimize sum(v)\nsubject to norm(v) <= 1\nvariables v[400]");
  await expect(verdict(lab)).toContainText("20");
  await expect(code(lab)).toBeFocused();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Backspace");
  await expect(verdict(lab)).toContainText(/Objective .2$/);
});

test("work survives a reload, a second tab and an example, and can be removed", async ({ lab, page }) => {
  await lab.open();
  await lab.button("New problem").click();
  const wrong = `${DISC} +`;
  await paste(lab, wrong);
  await expect.poll(() => storedTexts(lab)).toEqual([wrong]);
  await lab.address();
  await page.reload();
  await expect(page.locator(".socp-message")).toBeVisible();
  expect(await textOf(lab)).toBe(wrong);
  await expect(lab.button("Your work")).toBeVisible();
  await paste(lab, DISC);
  await expect.poll(() => storedTexts(lab)).toEqual([DISC]);

  const second = await lab.reopened();
  const copy = DISC.replace("Disc", "Other disc");
  await second.button("Edit").click();
  await paste(second, copy);
  await expect.poll(() => storedTexts(second)).toEqual([DISC, copy]);
  await second.page.close();
  const wider = DISC.replace("<= 1", "<= 2");
  await paste(lab, wider);
  await picker(lab).selectOption("3.6");
  await expect.poll(() => storedTexts(lab)).toEqual([wider, copy]);

  const original = await textOf(lab);
  await lab.type("eps value", 0.25);
  await expect(picker(lab).locator("option:checked")).toHaveText("Example 3.6, changed");
  await picker(lab).selectOption("3.6");
  expect(await textOf(lab)).toBe(original);
  const listed = picker(lab).locator("optgroup[label='Your work'] option");
  await expect(listed).toHaveText([/^Example 3.6, changed/, /^Disc/, /^Other disc/]);
  await picker(lab).selectOption({ index: 1 });
  await expect.poll(() => textOf(lab)).toBe(wider);

  // Undo leads back into the example, which must not be saved over the draft.
  await lab.button("Undo").click();
  await lab.button("Undo").click();
  await lab.type("eps value", 0.75);
  const changed = original.replace("eps = 0.5", "eps = 0.75");
  await expect.poll(() => storedTexts(lab)).toEqual([wider, changed, copy]);

  await lab.button("Your work").click();
  await lab.button("Remove Disc").click();
  await lab.button("Remove Other disc").click();
  await lab.button("Put back Disc").click();
  await expect.poll(() => storedTexts(lab)).toEqual([wider, changed]);
  await lab.audit();
});

test("full storage is reported, damaged drafts are passed over, and embedded pages save nothing", async ({
  lab,
  page,
}) => {
  await lab.open("example=4.3&embed=1");
  await lab.drag("b1", [30, 0]);
  await lab.open("example=3.6");
  await lab.type("eps value", 0.25);
  await expect.poll(() => storedTexts(lab)).toEqual([expect.stringContaining("eps = 0.25")]);

  await page.evaluate(async () => {
    const request = indexedDB.open("lorentz-lab");
    await new Promise((resolve) => request.addEventListener("success", resolve));
    const entries = request.result.transaction("entries", "readwrite").objectStore("entries");
    entries.put({ version: 2 }, "newer");
    entries.put("nonsense", "damaged");
  });
  await picker(lab).selectOption("4.3");
  await lab.button("Your work").click();
  await expect(page.getByRole("dialog")).toContainText("newer release: 2.");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(1);
  await page.keyboard.press("Escape");

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await lab.type("b1 1", 5);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect(await lab.address()).toContain("b1=5,0");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, colorScheme: "dark" });

  test("the picture stays in sight while one types, also where storage is refused", async ({ lab, page }) => {
    await page.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("", "SecurityError");
      };
    });
    await lab.open();
    await lab.button("New problem").tap();
    await page.getByText("Syntax").tap();
    await paste(lab, `${DISC}\nx`);
    await expect(page.getByRole("alert")).toContainText("refuses storage");
    await expect(page.locator(".socp-message")).toBeInViewport();
    await expect(lab.viewport).toBeInViewport({ ratio: 0.9 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    await lab.audit();
  });
});
