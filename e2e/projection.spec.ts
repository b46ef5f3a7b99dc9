import { expect, test } from "./lab.ts";

const radius = ([, a, b]) => Math.sqrt(a * a + b * b);
const section = (lab, name) => lab.page.locator(`[data-section="${name}"]`);
const rates = (lab) => lab.page.locator("[data-rate]");
const eigenvalues = (lab) => lab.page.getByRole("table", { name: "Eigenvalues" }).locator("td.tint-eigen");
const matrixV = (lab) => lab.page.locator(".numbers .matrix").first().locator("span");

async function press(lab, name) {
  await lab.button(name).click();
  await lab.settled();
}

/** Where a handle is after a chip, which is then undone: a target that a hand can aim at. */
async function placeAfter(lab, chip, handle) {
  await press(lab, chip);
  const place = await lab.placeOf(handle);
  await press(lab, "Undo");
  return place;
}

async function dragTo(lab, handle, { x, y }, [missX, missY]) {
  const from = await lab.placeOf(handle);
  await lab.drag(handle, [x + missX - from.x, y + missY - from.y]);
}

test("imprecise drags land exactly on both surfaces and the apex, and links keep them there", async ({ lab }) => {
  await lab.open("view=projection");
  await expect(lab.sentence).toContainText("Lemma 2.5");
  await expect(eigenvalues(lab)).toHaveText(["1", "0.6", "0"]);
  await expect(rates(lab)).toHaveText(["slope 2.0", "slope 2.0"]);
  const surface = await placeAfter(lab, "on bd K", "z");
  const polarSurface = await placeAfter(lab, "on −bd K", "z");
  const apex = await placeAfter(lab, "at the apex", "z");

  await lab.page.keyboard.down("Alt");
  await dragTo(lab, "z", surface, [4, 3]);
  await lab.page.keyboard.up("Alt");
  await expect(lab.sentence).toContainText("Lemma 2.5");
  await press(lab, "Undo");
  expect(await lab.vector("z", 3)).toEqual([0.6, 3, 0]);

  await dragTo(lab, "z", surface, [4, 3]);
  await expect(lab.sentence).toContainText("Snapped to the surface of K");
  const z = await lab.vector("z", 3);
  expect(z[0]).toBe(radius(z));
  await expect(eigenvalues(lab)).toHaveText(["1", "1", "0"]);
  await expect(rates(lab)).toHaveText(["slope 2.0", "slope 1.0"]);
  await press(lab, "V = I");
  const reopened = await lab.reopened();
  expect(await reopened.vector("z", 3)).toEqual(z);
  await expect(reopened.sentence).toContainText("Lemma 2.6 (b)");
  await expect(eigenvalues(reopened)).toHaveText(["1", "1", "1"]);
  await reopened.page.close();

  await dragTo(lab, "z", polarSurface, [3, -3]);
  const below = await lab.vector("z", 3);
  expect(below[0]).toBe(-radius(below));
  await expect(lab.viewport).toHaveAccessibleName(/surface of minus K.*a segment/);
  await press(lab, "V = 0");
  await expect(lab.viewport).toHaveAccessibleName(/a point\.$/);

  await dragTo(lab, "z", apex, [-6, 5]);
  expect(await lab.vector("z", 3)).toEqual([0, 0, 0]);
  await lab.type("rho value", 0.5);
  await lab.type("angle of w value", 90);
  await expect(matrixV(lab)).toHaveText(["0.5", "0", "0.5", "0", "0.75", "0", "0.5", "0", "0.5"]);
  await expect(rates(lab)).toHaveText(["exactly 0", "slope 1.0"]);
  await lab.page.getByText("All cases of Lemma 2.6").click();
  await lab.audit();
});

test("keys and the section move z, through the axis and onto a kink", async ({ lab }) => {
  await lab.open("view=projection");
  await lab.type("z 1", 2.88);
  await lab.handle("z").focus();
  for (let presses = 0; presses < 4 && !(await lab.sentence.textContent()).includes("Snapped"); presses++) {
    await lab.page.keyboard.press("ArrowUp");
  }
  await expect(lab.sentence).toContainText("Lemma 2.6 (b)");
  await lab.page.keyboard.press("ArrowUp");
  await expect(lab.viewport).toHaveAccessibleName(/inside K/);
  await expect(rates(lab)).toHaveText(["0 near z", "0 near z"]);

  await lab.type("z 1", 0.5);
  await lab.type("z 2", 1.8);
  await lab.type("z 3", 2.4);
  const box = await lab.page.locator(".axial-section").boundingBox();
  await dragTo(lab, "z-section", { x: box.x + box.width / 2 - 60, y: box.y + box.height / 2 - 60 }, [-3, 4]);
  const z = await lab.vector("z", 3);
  expect(z[0]).toBe(radius(z));
  expect(z[1]).toBeLessThan(0);
  expect(z[2] / z[1]).toBeCloseTo(4 / 3, 12);
  await press(lab, "Undo");
  expect(await lab.vector("z", 3)).toEqual([0.5, 1.8, 2.4]);

  await lab.drag("z", [-120, -90], [-170, -100], [-260, 20]);
  const [, a, b] = await lab.vector("z", 3);
  expect(a).toBeLessThan(0);
  expect(Math.abs(0.8 * a - 0.6 * b)).toBeLessThan(0.03);
});

test("the residual of a pair vanishes where a drag makes it complementary", async ({ lab }) => {
  await lab.open("view=projection");
  await press(lab, "A pair x, y");
  const conditions = lab.page.locator("[data-holds]");
  await expect(conditions).toHaveText(["holds", "holds", "fails"]);
  const ruling = await placeAfter(lab, "both on bd K", "x");
  await lab.type("x 3", -0.9);
  await dragTo(lab, "x", ruling, [5, 4]);
  await expect(lab.sentence).toContainText("Snapped to a complementary pair");
  const [x, y] = [await lab.vector("x", 3), await lab.vector("y", 3)];
  expect(x[0]).toBe(radius(x));
  expect(x[0] * y[0] + x[1] * y[1] + x[2] * y[2]).toBe(0);
  const reopened = await lab.reopened();
  await expect(section(reopened, "one-equation")).toContainText("= (0, 0, 0)");
  await expect(reopened.page.locator("[data-holds]")).toHaveText(["holds", "holds", "holds"]);
  await reopened.page.close();

  await lab.drag("y", [-60, 50]);
  await expect(conditions).toHaveText(["holds", "fails", "fails"]);
  await expect(lab.viewport).toHaveAccessibleName(/not complementary/);
  await lab.audit();
});

test("a step's s opens framed at any scale, as one undo step", async ({ lab }) => {
  await lab.open("example=3.6&step=0");
  for (const size of [1e7, 1e-7]) {
    const x = [1, -3, 4].map((entry) => entry * size);
    for (const [i, entry] of x.entries()) {
      await lab.type(`x0 ${i + 1}`, entry);
      await lab.type(`lambda0 ${i + 1}`, 0);
    }
    await lab.page.getByRole("slider", { name: /step/i }).press("Home");
    await press(lab, "Open s in Projection");
    expect(await lab.vector("z", 3)).toEqual(x);
    await expect(eigenvalues(lab)).toHaveText(["1", "0.6", "0"]);
    await expect(rates(lab)).toHaveText(["slope 2.0", "slope 2.0"]);
    await expect(lab.handle("z")).not.toHaveAttribute("data-unseen");
    const [here, apex] = [await lab.placeOf("z"), await placeAfter(lab, "at the apex", "z")];
    expect(here.x - apex.x).toBeGreaterThan(100);
    await press(lab, "Undo");
    await expect(lab.table).toBeVisible();
  }
});
