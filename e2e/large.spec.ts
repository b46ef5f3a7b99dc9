import { join } from "node:path";
import { encodeLink } from "../src/formats/link.ts";
import { expect, test } from "./lab.ts";

const SLOW = { timeout: 90_000 };

/** The unit circle, held by the first three points, with the others on a spiral inside it. */
function circle(count, more = "") {
  const points = Array.from({ length: count }, (_, i) => {
    const [radius, angle] = i < 3 ? [1, 2 * i] : [0.9 * Math.sqrt(i / count), 2.4 * i];
    return [Math.cos, Math.sin].map((part) => (radius * part(angle)).toFixed(i < 3 ? 15 : 5));
  });
  return `# Circle\nminimize t\nsubject to\n${points.map((p) => `norm((x, y) - (${p})) <= t`).join("\n")}\n${more}`;
}

const caseCounts = (page) => page.getByRole("table", { name: "The six cases" }).locator("td:last-child");

test("every block of a large problem opens, by click, number and key", async ({ lab, page }) => {
  const more = "norm(x, y, x + y, x - y - 1) <= 4 t\nnorm(x) <= 3 t\nt <= 7";
  await lab.open(encodeLink({ model: circle(120, more) }));
  await expect(lab.status).toContainText("checked only on request");
  await expect(page.locator(".verdict")).toContainText("Objective 1");
  await expect(caseCounts(page)).toHaveText(["120 of 123", "", "1, 2, 3", "", "", ""]);
  await expect(page.getByRole("img", { name: /^Where W has its/ })).toBeVisible();
  expect(Number((await lab.rows()).at(-1)[1].replace("−", "-"))).toBeLessThan(1e-10);

  await lab.type("Block", 121);
  await expect(page.locator(".caveat")).toContainText("dimension 5");
  const dot = await page.locator(".scatter-ring.chosen").boundingBox();
  await page.keyboard.press("ArrowRight");
  await expect(lab.viewport).toHaveAttribute("aria-label", /Block 122, of dimension 2.* are 3 and 3/);
  await lab.button("Next block").click();
  await expect(page.locator(".caveat")).toContainText("half-line");
  await page.mouse.click(dot.x + dot.width / 2, dot.y + dot.height / 2);
  await expect(lab.viewport).toHaveAttribute("aria-label", /Block 121, of dimension 5.* are 3 and 5/);
  await lab.type("Block", 124);
  await expect(page.getByRole("alert")).toHaveText("The blocks are 1 to 123.");
  await lab.type("Block", 2);
  await expect(lab.sentence).toContainText(/Block 2 .* holds here/);

  await lab.button("Check").click();
  await expect(lab.status).toContainText("W is nonsingular", SLOW);
  await expect(page.locator(".checks [data-holds=true]")).toHaveCount(2);
  await lab.audit();
  await expect((await lab.reopened()).field("Block")).toHaveValue("2");
});

test("a long solve shows progress and no earlier run, and can be cancelled", async ({ lab, page }) => {
  test.slow();
  await lab.open();
  await lab.choose({ name: "circle.socp", mimeType: "text/plain", buffer: Buffer.from(circle(4000)) });
  await expect(page.getByText("too long for the address bar")).toBeVisible(SLOW);
  await expect(caseCounts(page).first()).toHaveText("3997 of 4000", SLOW);

  await lab.button("Safeguarded").click();
  await expect(lab.status).toHaveText("Solving…");
  await expect(lab.table).toHaveCount(0);
  await expect(page.locator(".solving")).toContainText(/Step \d+/, SLOW);
  await lab.button("Cancel").click();
  await expect(lab.status).toHaveText("There is no new result. The solve was cancelled.");
  await lab.button("Solve again").click();
  await expect(page.getByRole("progressbar", { name: "Solving" })).toBeVisible();

  await page.getByRole("combobox", { name: "Problem" }).selectOption("3.6");
  await expect(lab.status).toContainText("Solved in 2 steps");
});

test("nb_L1 is solved and certified in the page", async ({ lab, page }) => {
  test.skip(!process.env.SOCP_DATA, "SOCP_DATA does not name a folder with the public problems");
  test.slow();
  await lab.open();
  await lab.choose(join(process.env.SOCP_DATA, "large/nb_L1.mat.gz"));
  await expect(page.getByText("too large for a link")).toBeVisible(SLOW);
  await expect(page.locator(".verdict")).toContainText("Objective −13.01227", SLOW);
  await expect(caseCounts(page)).toHaveText(["67 of 1590", "789 of 1590", "734 of 1590", "", "", ""]);

  await lab.button("Check").click();
  await page.locator("[data-section=certificate]").getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await lab.button("Check").click();
  await lab.type("Block", 1000);
  await expect(lab.sentence).toContainText("Block 1000");
  await expect(page.locator(".checks li")).toHaveText([/✓.*915 of 915/, /✗.*913 of 919/], SLOW);
  await expect(lab.status).toContainText("Condition (c) of Theorem 3.5 does not hold");
});
