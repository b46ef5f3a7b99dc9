import { download, fileStem } from "../export/download.ts";
import { OWN_TEXT } from "../offline/one-file.ts";
import type { Doc } from "../state/document.ts";
import { titleOf } from "../state/examples.ts";
import { carrying } from "./self-contained.ts";

async function hostedText(): Promise<string> {
  try {
    return await (await fetch("./lorentz-lab.html")).text();
  } catch {
    throw new Error("The file is made from lorentz-lab.html, which could not be fetched. Try again when online.");
  }
}

/** Downloads the whole app with a state in it. Rejects with a message for the user. */
export async function saveAsPage(
  doc: Doc,
  page: Readonly<Record<string, string>>,
  title = titleOf(doc.model) || "Lorentz Lab",
): Promise<void> {
  const html = carrying(OWN_TEXT ?? (await hostedText()), doc, page, title);
  if (!html) throw new Error("The file is made from lorentz-lab.html, which this site lacks. npm run build makes it.");
  download(`${fileStem(title)}.html`, new Blob([html], { type: "text/html" }));
}
