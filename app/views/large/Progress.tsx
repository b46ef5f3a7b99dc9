import { useMemo } from "react";
import type { Plot } from "../../render/plot.ts";
import { cancelRun, type Run, startRun, useRun, useRunStore } from "../../state/run.ts";
import { scientific } from "../../ui/numbers.ts";
import { PlotView } from "../../ui/PlotView.tsx";
import { Sentence } from "../../ui/ViewLayout.tsx";

/** The residual as it falls, with Cancel. It stays as the picture of a run that has no blocks to show. */
export function Progress({ run }: { run: Run | null }) {
  const ended = useRun();
  const busy = useRunStore((state) => state.busy) || (ended !== null && !run);
  const progress = useRunStore((state) => state.progress);
  const residuals = useMemo(
    () => ended?.result.iterates.map(({ residual }) => residual) ?? progress,
    [ended, progress],
  );
  const plot = useMemo(
    (): Plot => ({
      x: { scale: "count", include: [0, 20 * Math.ceil((residuals.length + 1) / 20)], name: "k" },
      y: { scale: "log", include: [1, 1e-12] },
      series: [{ points: residuals.map((y, x) => ({ x, y, id: x })), color: "ink" }],
      current: residuals.length - 1,
    }),
    [residuals],
  );
  const last = residuals.length - 1;
  const state = last < 0 ? null : `Step ${last}: ‖M‖ = ${scientific(residuals[last])}`;
  const sentence = run
    ? run.analysis
      ? "This problem has no cone, so there is no block to show."
      : "The run reached no KKT point, so no block has a case. This is its residual $\\|M\\|$."
    : busy
      ? "Solving. The residual $\\|M\\|$ is 0 exactly at a solution."
      : "The problem is not solved.";
  return (
    <>
      <Sentence>{sentence}</Sentence>
      <div className="live-plot" data-scene-ready={!busy || undefined}>
        <PlotView title="Residual" description={`The residual on a logarithmic scale. ${state ?? ""}`} plot={plot} />
      </div>
      <div className="footer solving">
        {busy && <progress aria-label="Solving" />}
        <span>{state ?? (busy && "Reading the problem…")}</span>
        {!ended && (
          <button type="button" className="button" onClick={busy ? cancelRun : startRun}>
            {busy ? "Cancel" : "Solve again"}
          </button>
        )}
      </div>
    </>
  );
}
