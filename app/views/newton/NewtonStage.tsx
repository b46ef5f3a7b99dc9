import { useMemo } from "react";
import { Stage } from "../../stage/Stage.tsx";
import { setHover, useInterface } from "../../state/interface.ts";
import { useDoc } from "../../state/store.ts";
import { useLayers } from "../../ui/Layers.tsx";
import { Sentence } from "../../ui/ViewLayout.tsx";
import { useBasins } from "./basins/layer.tsx";
import { blockScene } from "./block-scene.ts";
import { type Course, momentOf } from "./course.ts";
import { halfLineScene } from "./half-line-scene.ts";
import { ALL_LAYERS } from "./layers.ts";
import { narrate } from "./narrate.ts";
import { PlanePicker } from "./PlanePicker.tsx";
import { goToStep, Playback } from "./Playback.tsx";
import { Thumbnails } from "./Thumbnails.tsx";
import { variablesScene } from "./variables-scene.ts";

export function NewtonStage({ course, step, chosen }: { course: Course; step: number; chosen: number | "variables" }) {
  const shows = useLayers(ALL_LAYERS);
  const hover = useInterface((state) => state.hover);
  const plane = useDoc((doc) => doc.plane);
  const scene = useMemo(() => {
    const moment = momentOf(course, step, hover);
    if (chosen === "variables") return variablesScene(course, plane, moment, shows);
    return (course.cones[chosen] === 1 ? halfLineScene : blockScene)(course, chosen, moment, shows);
  }, [course, step, hover, chosen, plane, shows]);
  const { picture, legend, overlay, onSight } = useBasins(shows.basins, course, chosen, scene.picture);
  const { text, cite } = narrate(course, step, chosen === "variables" ? null : chosen);
  const last = course.iterates.length - 1;
  return (
    <>
      <Sentence cite={cite}>{text}</Sentence>
      {legend}
      <Stage
        {...scene}
        {...{ picture, onSight }}
        onHover={(probe) => {
          setHover(probe?.iterate ?? null);
          overlay?.onHover(probe);
        }}
        onTap={(probe) => (probe.iterate === null ? overlay?.onTap(probe) : goToStep(probe.iterate, last))}
      >
        <Thumbnails key={course.model.structure} {...{ course, step, chosen }} />
        {chosen === "variables" && course.model.variables.length > 3 && <PlanePicker model={course.model} />}
      </Stage>
      <Playback step={step} last={last} />
    </>
  );
}
