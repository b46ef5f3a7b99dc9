import { notify } from "../state/interface.ts";

/** Copies text and says so. Resolves to whether the browser allowed it. */
export async function copy(text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`${what} copied.`);
    return true;
  } catch {
    notify(`${what} could not be copied: the browser did not allow it.`, "error");
    return false;
  }
}
