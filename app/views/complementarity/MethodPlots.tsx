import { memo, useMemo } from "react";
import type { Approach, Comparison } from "../../../src/index.ts";
import type { Plot } from "../../render/plot.ts";
import { fixed, scientific } from "../../ui/numbers.ts";
import { PlotView } from "../../ui/PlotView.tsx";
import { Section } from "../../ui/Section.tsx";
import { Prose, Tex } from "../../ui/Tex.tsx";
import { exponentInNu, LEVEL } from "./exponent.ts";

const NAMES = { newton: "\\textsf{Newton}", central: "\\textsf{central path}" };

const AXIS_NAMES = { error: "\\|z-z^*\\|", sigma: "\\sigma_{\\min}" };

const RATE_TIPS = {
  error:
    "How the distance falls along the central path x∘λ = νe, measured on its last points. With strict complementarity the exponent is 1; without, it drops to ½.",
  sigma:
    "How the least singular value of the central path's Jacobian falls, measured on its last points. 0 means that it levels off; more, that the Jacobian turns singular.",
};

interface ApproachPlotProps {
  title: string;
  comparison: Comparison;
  measure: keyof Approach;
}

function ApproachPlot({ title, comparison: { newton, central }, measure }: ApproachPlotProps) {
  const plot = useMemo((): Plot => {
    const points = (path: readonly Approach[]) => path.map((point, k) => ({ x: k, y: point[measure] }));
    return {
      x: { scale: "count" },
      y: { scale: "log", include: measure === "sigma" ? [1, 1e-3] : [1], name: AXIS_NAMES[measure] },
      series: [
        { points: points(central ?? []), color: "muted", label: NAMES.central },
        { points: points(newton), color: "x", label: NAMES.newton },
      ],
    };
  }, [newton, central, measure]);
  const exponent = central && exponentInNu(central.map((point) => ({ nu: point.nu, value: point[measure] })));
  const last = central?.at(-1);
  const words = [
    `Newton's method ends at ${scientific(newton[newton.length - 1][measure])} after ${newton.length - 1} steps.`,
    last ? `The central path ends at ${scientific(last[measure])}, where nu is ${scientific(last.nu)}.` : "",
  ];
  const rate = exponent !== null && (
    <span className="rate" data-tip={RATE_TIPS[measure]}>
      {exponent < LEVEL ? (
        "path levels off"
      ) : (
        <>
          path <Tex>{"\\sim\\nu"}</Tex>
          <sup>{fixed(exponent, 1, 2)}</sup>
        </>
      )}
    </span>
  );
  return (
    <Section title={title} aside={rate}>
      <PlotView title={title} description={`${title}. ${words.join(" ")}`} plot={plot} />
    </Section>
  );
}

function caveat({ central, newtonConverges }: Comparison): string {
  const newton = newtonConverges
    ? "The dots are Newton's steps from a start nearby"
    : "Newton's method does not return to this point from the starts tried nearby. The dots are its steps";
  if (!central) {
    return `${newton}. There is no central path to compare with: the objective is not known to be convex, so the points with $\\nu e=x\\circ\\lambda$ need not exist or lead here.`;
  }
  if (central.length === 0) return `${newton}. No central path was found; it needs strictly feasible points.`;
  const exponent = exponentInNu(central.map(({ nu, error }) => ({ nu, value: error })));
  const elsewhere = !newtonConverges && exponent !== null && exponent < LEVEL;
  return `${newton}, and points of the central path with $\\nu$ falling tenfold each time.${elsewhere ? " The path ends at another KKT point, so its distance levels off." : ""}`;
}

/** The paper's claim: Newton's method keeps its speed and its conditioning where the central path loses both. */
export const MethodPlots = memo(function MethodPlots({ comparison }: { comparison: Comparison }) {
  return (
    <>
      <ApproachPlot title="Distance to the solution" comparison={comparison} measure="error" />
      <ApproachPlot title="Least singular value" comparison={comparison} measure="sigma" />
      <p className="note">
        <Prose>{caveat(comparison)}</Prose>
      </p>
    </>
  );
});
