import { followDrafts } from "../state/drafts-autosave.ts";
import { followDrops } from "./drop.ts";

/** Autosave and dropped files, which the first picture does not wait for. */
export function followFiles(): void {
  followDrafts();
  followDrops();
}
