import { InputError } from "../../src/index.ts";
import { hashOf } from "../state/address.ts";
import { notify } from "../state/interface.ts";
import { currentDoc } from "../state/store.ts";
import { copy } from "../ui/clipboard.ts";

function share(): void {
  try {
    copy(`${location.href.split("#")[0]}#${hashOf(currentDoc())}`, "The link");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify(error.message, "error");
  }
}

export function ShareButton() {
  return (
    <button type="button" className="button primary" onClick={share}>
      Share
    </button>
  );
}
