import { expect } from "./lab.ts";

export const code = (lab) => lab.field("Model text");
export const picker = (lab) => lab.page.getByRole("combobox", { name: "Problem" });
export const verdict = (lab) => lab.page.locator("[data-section=verdict]");

export const textOf = async (lab) => (await code(lab).locator(".cm-line").allTextContents()).join("\n");

/** Replaces the whole text at once, as pasting does. */
export async function paste(lab, text) {
  await code(lab).press("ControlOrMeta+a");
  await lab.page.keyboard.insertText(text);
  await expect.poll(() => textOf(lab)).toBe(text);
}

/** The texts of the drafts, in alphabetical order, as they stand in storage. */
export const storedTexts = (lab) =>
  lab.page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    if ((await indexedDB.databases()).every(({ name }) => name !== "lorentz-lab")) return [];
    const database = await result(indexedDB.open("lorentz-lab"));
    const texts = await result(database.transaction("texts").objectStore("texts").getAll());
    database.close();
    return texts.sort();
  });
