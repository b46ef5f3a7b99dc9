import { useMemo } from "react";
import { Stage } from "../../stage/Stage.tsx";
import type { Run } from "../../state/run.ts";
import { useLayers } from "../../ui/Layers.tsx";
import { courseOf, momentOf } from "../newton/course.ts";
import { ALL_LAYERS } from "../newton/layers.ts";
import { variablesScene } from "../newton/variables-scene.ts";

/** A problem without cones has no blocks to show, so its picture is the end of its run. */
export function SmoothStage({ run }: { run: Run | null }) {
  const shows = useLayers(ALL_LAYERS);
  const scene = useMemo(() => {
    const course = courseOf(run);
    return course && variablesScene(course, null, momentOf(course, course.iterates.length - 1, null), shows);
  }, [run, shows]);
  return scene && <Stage {...scene} />;
}
