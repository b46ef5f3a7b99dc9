import { encodeLink } from "../src/formats/link.ts";
import { expect, test } from "./lab.ts";

const shares = (page) => page.getByRole("list", { name: "Basins" });

async function sharp(lab) {
  await lab.settled();
  await expect(shares(lab.page)).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });
  return shares(lab.page);
}

/** Counts the bands of starts that the page asks its workers for. */
const countBands = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.bands = 0;
    Worker.prototype.postMessage = function (message) {
      if (message.task === "basinBand") window.bands++;
      post.call(this, message);
    };
  });

async function pixelAt(lab, across, down) {
  const { x, y, width, height } = await lab.viewport.boundingBox();
  return [x + across * width, y + down * height];
}

test("basins show that Newton's method is local, and a start can be tried and taken", async ({ lab, page }) => {
  test.slow();
  await countBands(page);
  await lab.open("example=4.2");
  await lab.button("Basins").click();
  await lab.button("Face it").click();
  await expect(await sharp(lab)).toHaveText(/\d+% converge.*\d\d% singular/);
  const bands = await page.evaluate(() => window.bands);
  const before = await lab.rows();
  const start = await lab.vector("x0", 3);

  const below = await pixelAt(lab, 0.45, 0.85);
  await page.mouse.move(...below);
  await expect(page.getByText("From here: singular after 0 steps")).toBeVisible();
  expect(await lab.rows()).toEqual(before);
  await page.mouse.click(...below);
  await expect(lab.status).toContainText(/singular/i);
  const { x, y } = await lab.placeOf("x0");
  expect(Math.hypot(x - below[0], y - below[1])).toBeLessThan(2);
  await lab.button("Undo").click();
  await expect.poll(() => lab.rows()).toEqual(before);

  await lab.drag("x0", [40, 10], [90, 25]);
  const moved = await lab.vector("x0", 3);
  expect(moved.map((entry, i) => entry === start[i])).toEqual([false, true, false]);
  expect(await page.evaluate(() => window.bands)).toBe(bands);

  await lab.button("Safeguarded").click();
  await expect(shares(page)).toHaveText("100% converge");
  await lab.button("Interior point").click();
  await expect(page.getByText("chooses its own start")).toBeVisible();
});

test("the plane can be chosen, and a link keeps it", async ({ lab, page }) => {
  await lab.open("example=3.6");
  await lab.button("Basins").click();
  await lab.button("λ⁰").click();
  await lab.button("Level").click();
  await lab.button("Face it").click();
  await sharp(lab);
  await page.mouse.click(...(await pixelAt(lab, 0.3, 0.7)));
  await expect(lab.field("lambda0 2")).toHaveValue(/^−/);
  expect((await lab.vector("lambda0", 3))[0]).toBe(2);
  expect(await lab.vector("x0", 3)).toEqual([2, 2, 2]);
  await lab.audit();
  const other = await lab.reopened();
  await expect(other.button("Level")).toHaveAttribute("aria-pressed", "true");
  await expect(await sharp(other)).toHaveText(await shares(page).textContent());
});

test("a flat picture tells KKT points apart, and is coloured anew when it is zoomed", async ({ lab, page }) => {
  const model = "minimize (x^2 - 1)^2 + y^2\nstart primal = (2, 1)";
  await lab.open(encodeLink({ model, method: "newton", layers: { basins: true } }));
  await expect(await sharp(lab)).toHaveText(/to A.*to B.*to C/);
  await expect(shares(page).getByRole("listitem").nth(2)).toHaveAttribute("data-tip", /x = \(0, 0\) with objective 1/);
  const { x, y } = await lab.placeOf("x0");
  await page.mouse.move(x + 30, y + 30);
  await page.mouse.wheel(0, -1500);
  await expect(shares(page)).toHaveText("100% converge");
});
