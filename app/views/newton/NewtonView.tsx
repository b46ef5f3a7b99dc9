import { useMemo } from "react";
import type { Doc } from "../../state/document.ts";
import { useRun, useStep } from "../../state/run.ts";
import { useDoc } from "../../state/store.ts";
import { Layers } from "../../ui/Layers.tsx";
import { Fold } from "../../ui/Section.tsx";
import { useThrottled } from "../../ui/use-throttled.ts";
import { ViewLayout } from "../../ui/ViewLayout.tsx";
import { ProblemPanel } from "../problem/ProblemPanel.tsx";
import { StandardForm } from "../problem/StandardForm.tsx";
import { VerdictBox } from "../problem/VerdictBox.tsx";
import { type Course, courseOf } from "./course.ts";
import { IterationTable } from "./IterationTable.tsx";
import { BLOCK_LAYERS, VARIABLES_LAYERS } from "./layers.ts";
import { MethodControls, StoppingControls } from "./MethodControls.tsx";
import { NewtonStage } from "./NewtonStage.tsx";
import { ResidualPlot } from "./ResidualPlot.tsx";
import { StartControls, StartFields } from "./StartControls.tsx";
import { ThisStep } from "./ThisStep.tsx";

/** A problem opens on its first cone, unless it has data to drag or constraints that only Variables would show well. */
function pictureOf({ model, cones }: Course, asked: Doc["picture"]): number | "variables" {
  if (asked === "variables" || (asked !== null && asked < cones.length)) return asked;
  const ownCone = cones[0] >= 3 && model.problem.variables.every(({ indices }) => indices.every((i) => i < cones[0]));
  const hasData = model.points.some(({ among }) => among);
  return ownCone && !(hasData && (cones.length > 1 || model.problem.A.rows > 0)) ? 0 : "variables";
}

export function NewtonView() {
  const run = useRun();
  const course = useMemo(() => courseOf(run), [run]);
  const step = useStep(run);
  const asked = useDoc((doc) => doc.picture);
  const chosen = course ? pictureOf(course, asked) : 0;
  const block = chosen === "variables" ? 0 : chosen;
  const several = course !== null && course.cones.length + Math.sign(course.model.problem.free) > 1;
  const numbers = useMemo(
    () => (
      <>
        <VerdictBox run={run} />
        {run && <ResidualPlot run={run} />}
        {run && <IterationTable run={run} />}
        {course && <ThisStep {...{ course, step, block }} />}
      </>
    ),
    [run, course, step, block],
  );
  return (
    <ViewLayout
      picture={course && <NewtonStage {...{ course, step, chosen }} />}
      controls={
        <>
          <ProblemPanel />
          {course?.startsAsTold && <StartControls block={chosen} several={several} />}
          <MethodControls />
          <Layers layers={chosen === "variables" ? VARIABLES_LAYERS : BLOCK_LAYERS} />
          <div className="folds">
            <Fold title="Standard form">
              <StandardForm />
            </Fold>
            {course?.startsAsTold && (several || chosen === "variables" || course.model.problem.A.rows > 0) && (
              <Fold title="The whole start">
                <StartFields block={null} />
              </Fold>
            )}
            <Fold title="Tolerance and tie rule">
              <StoppingControls />
            </Fold>
          </div>
        </>
      }
      numbers={useThrottled(numbers, `${run?.result.status} ${run?.verdict.tone}`)}
    />
  );
}
