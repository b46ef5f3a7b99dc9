import { memo, useMemo } from "react";
import { slowLane, useRun } from "../../state/run.ts";
import { useDoc } from "../../state/store.ts";
import { Layers } from "../../ui/Layers.tsx";
import { Fold } from "../../ui/Section.tsx";
import { useThrottled } from "../../ui/use-throttled.ts";
import { Sentence, ViewLayout } from "../../ui/ViewLayout.tsx";
import { useTask } from "../../worker/use-task.ts";
import { ProblemPanel } from "../problem/ProblemPanel.tsx";
import { StandardForm } from "../problem/StandardForm.tsx";
import { VerdictBox } from "../problem/VerdictBox.tsx";
import { BlockCards } from "./BlockCards.tsx";
import { CaseStage } from "./CaseStage.tsx";
import { CaseTable } from "./CaseTable.tsx";
import { Certificate } from "./Certificate.tsx";
import { mapPoint } from "./choose.ts";
import { hasDataPicture } from "./data-scene.ts";
import { LAYERS } from "./layers.ts";
import { MethodPlots } from "./MethodPlots.tsx";
import { narrate } from "./narrate.ts";
import { SmoothStage } from "./SmoothStage.tsx";
import { type Solution, useSolution } from "./solution.ts";
import "./complementarity.css";

const LAYERS_WITHOUT_MAP = LAYERS.slice(1);

const NearSolution = memo(function NearSolution({ solution }: { solution: Solution }) {
  const { text, kkt } = solution;
  const request = useMemo(
    () => kkt && { text, point: { x: kkt.result.x, mu: kkt.result.mu, lambda: kkt.result.lambda } },
    [text, kkt],
  );
  const answer = useTask(slowLane, "nearSolution", request);
  if (!kkt) return null;
  return (
    <div className="near-solution" aria-busy={answer?.input.text !== text}>
      <Certificate analysis={kkt.analysis} choices={answer?.output.choices ?? null} />
      {answer?.output.comparison && <MethodPlots comparison={answer.output.comparison} />}
    </div>
  );
});

export default function ComplementarityView() {
  const run = useRun();
  const solution = useSolution(run);
  const cases = solution?.kkt?.analysis.blocks.join() ?? "";
  const listed = useThrottled(solution, `${cases} ${run?.verdict.tone}`);
  const asked = useDoc((doc) => doc.complementarity);
  const model = solution?.model;
  const cones = model?.problem.cones.length ?? 0;
  const point = model && mapPoint(model, asked.point);
  const hasData = model !== undefined && cones > 0 && hasDataPicture(model);
  const block = asked.block !== null && asked.block < cones ? asked.block : hasData || cones === 0 ? null : 0;
  return (
    <ViewLayout
      picture={
        solution && (
          <>
            <Sentence cite="Lemma 3.3">{narrate(solution, block, point?.latex ?? null)}</Sentence>
            {cones > 0 ? <CaseStage {...{ solution, point, block }} /> : <SmoothStage run={run} />}
            {cones > 0 && <BlockCards solution={listed ?? solution} shown={block} />}
          </>
        )
      }
      controls={
        <>
          <ProblemPanel />
          <CaseTable cases={cases} />
          {hasData && block === null && <Layers layers={point ? LAYERS : LAYERS_WITHOUT_MAP} />}
          <div className="folds">
            <Fold title="Standard form">
              <StandardForm />
            </Fold>
          </div>
        </>
      }
      numbers={
        <>
          <VerdictBox run={run} />
          {solution?.borrowed && (
            <p className="note" data-section="borrowed">
              The chosen method found no solution, so this view shows the one that a sturdier method finds.
            </p>
          )}
          {listed && <NearSolution key={listed.model.structure} solution={listed} />}
        </>
      }
    />
  );
}
