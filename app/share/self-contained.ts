import { markupText } from "../render/svg/markup-text.ts";
import type { Doc } from "../state/document.ts";

const SLOT = /(<script type="application\/json" id="carried-state">)[^<]*/;

/** The one-file build's text with a state in it, or null if the text is something else, such as a host's error page. */
export function carrying(app: string, doc: Doc, page: Readonly<Record<string, string>>, title: string): string | null {
  if (!SLOT.test(app)) return null;
  const keys = Object.entries(page).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  const state = JSON.stringify({ doc, keys: keys.join("&") }).replaceAll("<", "\\u003c");
  return app
    .replace(SLOT, (_, opening) => opening + state)
    .replace(/<title>[^<]*/, () => `<title>${markupText(title)}`);
}
