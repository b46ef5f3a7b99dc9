import { spectral, tailNorm } from "../../../src/index.ts";
import type { Box } from "../../figure/box.ts";
import type { Figure, Picture } from "../../figure/figure.ts";
import { coneFrame, coneOutline, rimAt } from "../../figure/scenery.ts";
import { AXES, subtract, type Vec3 } from "../../figure/vector.ts";
import type { Doc } from "../../state/document.ts";
import { anglesFacing } from "./open-in-projection.ts";
import { COORDINATE, type ProjectionState } from "./state.ts";

/** The apex has no size of its own; it gets about that of the opening picture. */
const APEX_HEIGHT = 3;
/** −K is drawn at least this deep, as a share of K's height. */
const DEPTH_SHARE = 0.58;

/** The cones that hold every point of the picture, with room for what is drawn around them. */
export function frameOf({ mode, z, x, y }: ProjectionState): Box {
  const points = mode === "point" ? [z] : [x, y, subtract(x, y)];
  const reach = Math.max(
    ...points.flatMap((p) => [
      1.5 * Math.abs(p[0]),
      (mode === "point" ? 1.05 : 0.9) * tailNorm(p),
      0.8 * spectral(p).upper,
    ]),
  );
  const height = reach === 0 ? APEX_HEIGHT : Math.max(reach, COORDINATE.smallest);
  const lowest = Math.min(...points.map((p) => (mode === "point" ? Math.min(p[0], spectral(p).lower / 2) : p[0])));
  return coneFrame(height, Math.max(DEPTH_SHARE * height, -1.25 * lowest));
}

export const shownFrame = ({ camera, projection }: Doc): Box => camera.frame ?? frameOf(projection);

/** Whether points that want one frame are seen well in another: neither beyond it nor lost at its apex. */
export function suits(shown: Box, wanted: Box): boolean {
  const ratio = wanted.max[0] / shown.max[0];
  return ratio > 0.25 && ratio < 1.3 && wanted.min[0] > 1.3 * shown.min[0];
}

export function conePicture(state: ProjectionState, build: (frame: Box) => Figure, shown: Box): Picture {
  return {
    // A glide across many decades would pass through nothing but blur, so another decade is another picture.
    key: `projection ${state.mode} ${Math.round(Math.log10(shown.max[0]) - 0.5)}`,
    wanted: frameOf(state),
    angles: anglesFacing(AXES[1]),
    outline: (frame) => [...coneOutline(frame), ...rimAt(1.2 * frame.max[0], 12).map(([, a, b]): Vec3 => [0, a, b])],
    build,
  };
}
