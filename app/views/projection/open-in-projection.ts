import type { Vec2, Vec3 } from "../../figure/vector.ts";
import { HOME } from "../../render/lens.ts";
import { notify } from "../../state/interface.ts";
import { currentDoc, edit } from "../../state/store.ts";
import { COORDINATE, isDrawable } from "./state.ts";

/** The yaw and pitch that see the plane through the axis and z nearly face on, so its right angle looks like one. */
export const anglesFacing = ([, a, b]: Vec3): Vec2 => [10 - Math.round((Math.atan2(b, a) * 180) / Math.PI), 19];

export const refuseFarPoint = (): void =>
  notify(`That point is too far out to draw: coordinates go up to ±${COORDINATE.largest}.`, "error");

/** Shows z, framed, with the V that the run's tie rule takes there. One undo step. */
export function openInProjection(z: Vec3): void {
  const { projection, camera, tie } = currentDoc();
  if (!isDrawable(z)) refuseFarPoint();
  else {
    edit({
      view: "projection",
      projection: { ...projection, mode: "point", z, element: tie },
      camera: { ...HOME, angles: anglesFacing(z), orthographic: camera.orthographic },
    });
  }
}
