import { InputError } from "../../src/index.ts";
import { readDocument } from "../state/document.ts";
import { notify, useInterface } from "../state/interface.ts";
import { pageKeysOf } from "../state/link.ts";
import { useDocumentStore } from "../state/store.ts";

export const IS_ONE_FILE = import.meta.env.MODE === "one-file";

/** The one-file build's own text, taken before the app changes the page. A page from disk may not fetch itself. */
export const OWN_TEXT = IS_ONE_FILE ? `<!doctype html>${document.documentElement.outerHTML}` : null;

/** Opens the state that a self-contained file carries, unless the address names another. */
export function openCarriedState(): void {
  const carried = IS_ONE_FILE && !location.hash && document.getElementById("carried-state")?.textContent;
  if (!carried) return;
  try {
    const { doc, keys } = JSON.parse(carried);
    const checked = readDocument(doc);
    useInterface.setState({ page: pageKeysOf(String(keys)) });
    useDocumentStore.setState({ doc: checked });
  } catch (error) {
    notify(`The state in this file was edited. ${error instanceof InputError ? error.message : ""}`, "error");
  }
}
