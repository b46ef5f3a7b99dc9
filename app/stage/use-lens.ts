import { useEffect, useMemo, useRef, useState } from "react";
import type { Box } from "../figure/box.ts";
import type { Picture } from "../figure/figure.ts";
import { type Camera, type Lens, lensOf, poseOf, type Size } from "../render/lens.ts";
import { useRunStore } from "../state/run.ts";
import { currentDoc, look, useDoc, useDocumentStore } from "../state/store.ts";
import { useGlide } from "./use-glide.ts";

interface Sight {
  readonly lens: Lens;
  readonly frame: Box;
  readonly gliding: boolean;
  /** Moves the camera at once, as the hand does, and pins the frame so that a link shows the same. */
  steer(change: (camera: Camera) => Partial<Camera>): void;
}

/** The document's camera on a picture. The frame is chosen when the picture opens or Fit is asked, and then held. */
export function useLens(picture: Picture, size: Size): Sight {
  const camera = useDoc((doc) => doc.camera);
  const occasion = useDocumentStore(({ opened, fits }) => `${picture.key} ${opened} ${fits}`);
  // While the worker is busy the picture is the previous run's, so its frame is held only until the next comes.
  const choose = () => ({ occasion, frame: picture.wanted, until: useRunStore.getState().busy ? picture : null });
  const [held, hold] = useState(choose);
  if (held.occasion !== occasion || (held.until && held.until !== picture)) hold(choose());
  const frame = camera.frame ?? held.frame;

  const steered = useRef<Camera | null>(null);
  const before = useRef({ key: picture.key, size });
  useEffect(() => {
    before.current = { key: picture.key, size };
  });
  const target = poseOf(picture, frame, camera, size);
  const { pose, gliding } = useGlide(target, (shown) => {
    if (steered.current === camera || before.current.size !== size) return null;
    if (before.current.key === picture.key) return shown;
    // Another picture has another scale, so only the turn carries over.
    return picture.flat || String(shown.angles) === String(target.angles) ? null : { ...target, angles: shown.angles };
  });
  const poseKey = JSON.stringify(pose);
  const lens = useMemo(() => lensOf(pose, size), [poseKey, size]);

  const steer: Sight["steer"] = (change) => {
    const now = currentDoc().camera;
    steered.current = { ...now, frame, ...change(now) };
    look({ camera: steered.current });
  };
  return { lens, frame, gliding, steer };
}
