import { texNumber } from "../ui/numbers.ts";
import type { Shape } from "./figure.ts";
import { FONT, label, line, WIDTH } from "./scenery.ts";
import { along, type Vec3 } from "./vector.ts";

export interface DrawnEigenpair {
  readonly value: number;
  readonly vector: Vec3;
}

/** Lemma 2.7: an arrow per eigenvector, the bolder the larger its eigenvalue, which labels it. */
export function eigenvectors(at: Vec3, pairs: readonly DrawnEigenpair[], size: number): Shape[] {
  return pairs.flatMap(({ value, vector }) => {
    const tip = along(at, vector, size);
    return [
      line([at, tip], "eigen", WIDTH.rim + value, { arrow: true, opacity: 0.55 + 0.45 * value }),
      label(tip, texNumber(value), "eigen", { size: FONT.minor + 2, priority: 6, awayFrom: at, clearance: 4 }),
    ];
  });
}
