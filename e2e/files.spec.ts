import { readFile, rm, truncate, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { readProblem, solve } from "../src/library.ts";
import { picker, storedTexts, textOf, verdict } from "./editing.ts";
import { expect, test } from "./lab.ts";

/** The least t with (t, 3, 4) in K, which is 5. */
const CBF = `VER\n3\n\nOBJSENSE\nMIN\n\nVAR\n3 1\nQ 3\n\nCON\n2 1\nL= 2\n\nOBJACOORD\n1\n0 1\n
ACOORD\n2\n0 1 1\n1 2 1\n\nBCOORD\n2\n0 -3\n1 -4\n`;

const shown = (lab) => picker(lab).locator("option:checked");

/** Drags a file in from outside the browser and lets go of it over an element. */
async function drop(lab, target, name, content) {
  const path = test.info().outputPath(name);
  await writeFile(path, content);
  const { x, y } = await target.boundingBox();
  const session = await lab.page.context().newCDPSession(lab.page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  const send = (type) => session.send("Input.dispatchDragEvent", { type, x: x + 60, y: y + 20, data });
  await expect(async () => {
    await send("dragEnter");
    await send("dragOver");
    await expect(lab.page.locator(".dropping")).toBeAttached({ timeout: 1000 });
  }).toPass();
  await send("drop");
  await expect(lab.page.locator(".dropping")).not.toBeAttached();
}

async function save(lab, format) {
  await lab.button("Save the problem").click();
  const row = lab.page.getByRole("dialog").getByRole("button", { name: new RegExp(`^${format}`) });
  const [download] = await Promise.all([lab.page.waitForEvent("download"), row.click()]);
  return { name: download.suggestedFilename(), mimeType: "", buffer: await readFile(await download.path()) };
}

test("a dropped file is solved, and a refused one says why and loses nothing", async ({ lab, page }) => {
  await lab.open();
  await drop(lab, lab.viewport, "triangle.cbf", CBF);
  await expect(verdict(lab)).toContainText(/Objective 5$/);
  await expect(shown(lab)).toHaveText("triangle.cbf");
  await lab.button("Edit").click();
  await expect.poll(() => textOf(lab)).toContain("(x1, x2, x3) in K");
  const text = await textOf(lab);

  await drop(lab, lab.field("Model text"), "cut.cbf", CBF.replace("0 1 1", "0 one 1"));
  await expect(page.getByRole("alert")).toContainText(/cut.cbf was not opened: line 21, column 3: .*one/);
  const huge = test.info().outputPath("huge.cbf");
  await writeFile(huge, "");
  await truncate(huge, 3e9);
  await lab.choose(huge);
  await expect(page.getByRole("alert")).toContainText("huge.cbf was not opened. The file is past the limit");
  await rm(huge);
  const whole = CBF.replace("CON\n", "INT\n1\n0\n\nCON\n").replace("0 1\n\n", "0 2\n\n");
  await drop(lab, lab.table, "whole.cbf.gz", gzipSync(whole));
  await expect(page.getByRole("alert")).toContainText("an integer variable");
  expect(await textOf(lab)).toBe(text);
  await lab.button("Relax the integers").click();
  await expect(verdict(lab)).toContainText(/Objective 10$/);
  await expect(picker(lab).getByRole("option", { name: /^triangle.cbf/ })).toBeAttached();

  await drop(lab, lab.viewport, "typo.socp", "minimize x +\nsubject to x >= 0");
  await expect(page.locator(".socp-message")).toBeVisible();
});

test("a problem is saved in each format, and each opens again", async ({ lab, page }) => {
  await lab.open("example=4.3&b2=6,8");
  const files = [await save(lab, "Model"), await save(lab, "JSON"), await save(lab, "CBF")];
  expect(files.map(({ name }) => name)).toEqual(["example-4-3.socp", "example-4-3.json", "example-4-3.cbf"]);
  expect(String(files[0].buffer)).toContain("b2 = (6, 8)");
  for (const file of files) {
    expect(solve(readProblem(file.buffer)).objective).toBeCloseTo(5, 9);
    await lab.choose(file);
    await expect(page.getByText(`Opened ${file.name}.`)).toBeVisible();
    await lab.settled();
    await expect(verdict(lab)).toContainText(/Objective 5$/);
  }

  await picker(lab).selectOption("3.6");
  await lab.button("Save the problem").click();
  await page.getByRole("dialog").getByRole("button", { name: /^CBF/ }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/Nothing was saved.*convex/);
  await lab.audit();
});

test("a problem too large for the address survives a reload and the Back button", async ({ lab, page }) => {
  const n = 12_000;
  const c = Array.from({ length: n }, (_, i) => 2 + Math.sin(i));
  const json = JSON.stringify({ cones: Array(n).fill(1), c, constant: 7 });
  await lab.open();
  await lab.choose({ name: "orthant.json", mimeType: "", buffer: Buffer.from(json) });
  await expect(shown(lab)).toHaveText("orthant.json");
  await expect(lab.button("Edit")).toHaveCount(0);
  await expect(lab.button("Your work")).toBeVisible();
  expect(await storedTexts(lab)).toEqual([json]);
  expect(new URL(await lab.address()).hash).toBe("");

  await page.reload();
  await expect(shown(lab)).toHaveText("orthant.json");
  await expect(lab.status).toContainText("Solved");
  await picker(lab).selectOption("4.3");
  await lab.settled();
  await page.goBack();
  await expect(shown(lab)).toHaveText("orthant.json");
  expect(await storedTexts(lab)).toHaveLength(1);
});
