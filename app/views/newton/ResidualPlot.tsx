import { memo, useMemo } from "react";
import type { Plot } from "../../render/plot.ts";
import { setHover, useInterface } from "../../state/interface.ts";
import { type Run, useStep } from "../../state/run.ts";
import { scientific } from "../../ui/numbers.ts";
import { PlotView } from "../../ui/PlotView.tsx";
import { Section } from "../../ui/Section.tsx";
import { goToStep } from "./Playback.tsx";

export const ResidualPlot = memo(function ResidualPlot({ run }: { run: Run }) {
  const { iterates } = run.result;
  const current = useStep(run);
  const hover = useInterface((state) => state.hover);
  const plot = useMemo((): Plot => {
    const points = iterates.map(({ residual, step }, k) => {
      const dashed = step === "smoothed";
      return { x: k, y: residual, id: k, dashed, marker: dashed ? ("ring" as const) : undefined };
    });
    return {
      x: { scale: "count" },
      y: { scale: "log", include: [1], name: "\\|M(z^k)\\|" },
      series: [{ points, color: "ink" }],
      current,
      hover,
    };
  }, [iterates, current, hover]);
  const last = iterates.length - 1;
  const order = run.order !== null && (
    <span data-tip="The p in ‖M‖ₖ₊₁ ≈ C·‖M‖ₖᵖ, from the last steps above rounding. 2 is quadratic convergence.">
      observed order {run.order.toFixed(1)}
    </span>
  );
  return (
    <Section title="Residual" aside={order}>
      <PlotView
        title="Residual"
        description={`The residual on a logarithmic scale goes from ${scientific(iterates[0].residual)} to ${scientific(iterates[last].residual)} in ${last} steps.`}
        plot={plot}
        onHover={setHover}
        onPick={(k) => goToStep(k, last)}
      />
      {iterates.some(({ step }) => step === "smoothed") && (
        <p className="note">Dashed, with a ring: a safeguard's step.</p>
      )}
    </Section>
  );
});
