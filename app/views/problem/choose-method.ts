import type { Method } from "../../../src/index.ts";
import { useRunStore } from "../../state/run.ts";
import { currentDoc, edit, fit } from "../../state/store.ts";

/** The frame stays, so that methods can be compared, unless it was chosen for a run that reached no solution. */
export function chooseMethod(method: Method): void {
  const failed = !useRunStore.getState().run?.analysis;
  edit({ method, step: null });
  if (failed && !currentDoc().camera.frame) fit();
}
