import { useDeferredValue, useMemo } from "react";
import type { Analysis } from "../../../src/index.ts";
import { type Run, useRun } from "../../state/run.ts";
import { useDoc } from "../../state/store.ts";
import { Fold } from "../../ui/Section.tsx";
import { Sentence, ViewLayout } from "../../ui/ViewLayout.tsx";
import { CaseTable } from "../complementarity/CaseTable.tsx";
import { IterationTable } from "../newton/IterationTable.tsx";
import { MethodControls, StoppingControls } from "../newton/MethodControls.tsx";
import { ResidualPlot } from "../newton/ResidualPlot.tsx";
import { ProblemPanel } from "../problem/ProblemPanel.tsx";
import { VerdictBox } from "../problem/VerdictBox.tsx";
import { BlockPicker, BlockStage, openBlock } from "./BlockStage.tsx";
import { firstShown, narrate } from "./blocks.ts";
import { CertificateOnRequest } from "./CertificateOnRequest.tsx";
import { LinkNote, Sizes } from "./Facts.tsx";
import { Progress } from "./Progress.tsx";
import { Scatter } from "./Scatter.tsx";
import { SparsityPicture } from "./SparsityPicture.tsx";
import "../complementarity/complementarity.css";
import "./large.css";

/** A problem too large for handles and dense pictures. The store holds no run but this problem's own. */
export default function LargeView() {
  const latest = useRun();
  // Deferred, a result is rendered in slices and the page stays responsive. Until then the progress stays.
  const deferred = useDeferredValue(latest);
  const run = deferred?.result === latest?.result ? deferred : null;
  const analysis = run?.analysis;
  const cases = useMemo(() => analysis?.blocks.join(), [analysis]);
  return (
    <ViewLayout
      picture={run && analysis && cases ? <Blocks run={run} analysis={analysis} /> : <Progress run={run} />}
      controls={
        <>
          <ProblemPanel />
          <LinkNote />
          {run && <Sizes run={run} />}
          <MethodControls />
          {cases && <CaseTable cases={cases} />}
          <div className="folds">
            <Fold title="Tolerance and tie rule">
              <StoppingControls />
            </Fold>
          </div>
        </>
      }
      numbers={
        <>
          <VerdictBox run={run} />
          {run && analysis && <CertificateOnRequest run={run} analysis={analysis} />}
          {run && cases && <ResidualPlot run={run} />}
          {run && <SparsityPicture request={run.request} result={run.result} />}
          {run && <IterationTable run={run} />}
        </>
      }
    />
  );
}

function Blocks({ run, analysis }: { run: Run; analysis: Analysis }) {
  const asked = useDoc((doc) => doc.picture);
  const first = useMemo(() => firstShown(run.cones, analysis), [run.cones, analysis]);
  const block = typeof asked === "number" && asked < run.cones.length ? asked : first;
  return (
    <>
      <Sentence cite="Lemma 3.3">{narrate(run.cones, analysis, block)}</Sentence>
      <Scatter {...{ analysis, block }} onPick={openBlock} />
      <BlockStage {...{ run, analysis, block }} />
      <BlockPicker {...{ analysis, block }} />
    </>
  );
}
