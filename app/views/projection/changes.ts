import { currentDoc, edit, type Gesture } from "../../state/store.ts";
import { frameOf, shownFrame, suits } from "./framing.ts";
import { refuseFarPoint } from "./open-in-projection.ts";
import { isDrawable, type ProjectionState } from "./state.ts";

type Change = Partial<ProjectionState>;

const isRefused = ({ z, x, y }: Change) => !isDrawable([z ?? [], x ?? [], y ?? []].flat());

/** A change under which the picture holds still. */
export function adjust(change: Change, gesture?: Gesture, snapped: string | null = null): void {
  const doc = currentDoc();
  if (isRefused(change)) return;
  const camera = doc.camera.frame ? doc.camera : { ...doc.camera, frame: shownFrame(doc) };
  edit({ projection: { ...doc.projection, ...change }, camera }, gesture, snapped);
}

/** A change that can leave the picture, which then follows. */
export function jump(change: Change): void {
  const doc = currentDoc();
  const projection = { ...doc.projection, ...change };
  const frame = frameOf(projection);
  if (isRefused(change)) refuseFarPoint();
  else if (projection.mode === doc.projection.mode && suits(shownFrame(doc), frame)) adjust(change);
  else edit({ projection, camera: { ...doc.camera, frame, zoom: 1, pan: [0, 0] } });
}
