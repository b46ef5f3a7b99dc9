import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test } from "./lab.ts";

/** Presses a button and saves the file that it gives. */
export async function downloaded(lab, button) {
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.button(button).click()]);
  const name = download.suggestedFilename();
  const path = test.info().outputPath(name);
  await download.saveAs(path);
  const bytes = readFileSync(path);
  return { name, bytes, text: bytes.toString(), address: pathToFileURL(path).href };
}
