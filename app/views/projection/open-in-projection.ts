import type { Vec3 } from "../../figure/vector.ts";
import { showView } from "../../state/store.ts";

export function openInProjection(_z: Vec3): void {
  showView("projection");
}
