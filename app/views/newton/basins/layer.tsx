import { lazy, type ReactNode, Suspense, useCallback, useMemo, useState } from "react";
import type { Box } from "../../../figure/box.ts";
import type { Picture } from "../../../figure/figure.ts";
import type { Probe } from "../../../stage/Stage.tsx";
import type { Course } from "../course.ts";

const Basins = lazy(() => import("./Basins.tsx"));

/** What the basins add to a stage. */
export interface Overlay {
  decorate(picture: Picture): Picture;
  onHover(probe: Probe | null): void;
  onTap(probe: Probe): void;
}

export interface Sight {
  readonly frame: Box;
  readonly visible: Box;
}

/** Lays the basins under a picture of a run. Their code loads when they are first shown, and the stage stays mounted. */
export function useBasins(shown: boolean, course: Course, chosen: number | "variables", bare: Picture) {
  const [overlay, setOverlay] = useState<Overlay | null>(null);
  const [sight, setSight] = useState<Sight | null>(null);
  const onSight = useCallback((visible: Box, frame: Box) => setSight({ frame, visible }), []);
  const picture = useMemo(() => overlay?.decorate(bare) ?? bare, [overlay, bare]);
  const legend: ReactNode = shown && (
    <Suspense>
      <Basins {...{ course, chosen, sight }} picture={bare} onOverlay={setOverlay} />
    </Suspense>
  );
  return { picture, legend, overlay, onSight: shown ? onSight : undefined };
}
