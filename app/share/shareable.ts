import { create } from "zustand";
import { InputError } from "../../src/index.ts";
import { hashOf } from "../state/address.ts";
import type { Doc } from "../state/document.ts";
import { useInterface } from "../state/interface.ts";
import { isLocal, readBase } from "./hosts.ts";

const STORAGE_KEY = "lorentz-lab:base";

function storedBase(): string | null {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === null ? null : readBase(stored);
  } catch {
    return null;
  }
}

/** Where the user says that a copy of the app is hosted. Links point there while this copy is local. */
export const useBase = create<{ base: string | null }>(() => ({ base: storedBase() }));

export function rememberBase(base: string | null): void {
  useBase.setState({ base });
  try {
    if (base === null) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, base);
  } catch {
    // Where storage is refused, the address lasts until the page closes.
  }
}

export type Shareable =
  /** `local` if nobody else can open it. */
  | { readonly kind: "link"; readonly address: string; readonly local: boolean }
  | { readonly kind: "too-large"; readonly message: string };

/** The address to hand to others for a document, with keys such as `embed` that say how the page is shown. */
export function shareable(doc: Doc, page: Readonly<Record<string, string>> = {}): Shareable {
  const [here] = location.href.split("#");
  const base = (isLocal(here) && useBase.getState().base) || here;
  try {
    return { kind: "link", address: `${base}#${hashOf(doc, page)}`, local: isLocal(base) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: "too-large", message: error.message };
  }
}

/** Of the page's keys, a lesson and the place in it travel with a link. How this screen shows them does not. */
export const lessonKeys = (): Record<string, string> =>
  Object.fromEntries(Object.entries(useInterface.getState().page).filter(([key]) => key === "lesson" || key === "at"));
