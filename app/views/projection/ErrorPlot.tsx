import { useMemo } from "react";
import type { Plot, Series } from "../../render/plot.ts";
import { PlotView } from "../../ui/PlotView.tsx";
import { Section } from "../../ui/Section.tsx";
import { Prose, Term } from "../../ui/Tex.tsx";
import { DIRECTIONS, type ErrorCurve, linearisationErrors, STEP_SIZES } from "./linearisation.ts";
import { P_K } from "./marks.ts";
import type { Point } from "./point.ts";

const ERROR = `\\|${P_K}(z+h)-${P_K}(z)-Vh\\|`;
const METHOD = `The largest error over ${DIRECTIONS.length} directions of h, to both sides of the surface. Both axes are in units of ‖z‖, or of 1 at the apex. Rounding counts as 0.`;

function rate({ slope, errors }: ErrorCurve): string {
  if (slope !== null) return `slope ${slope.toFixed(1)}`;
  return errors.every((error) => error === 0) ? "exactly 0" : "0 near z";
}

function reading({ region, subdifferential }: Point, frozen: ErrorCurve): string {
  if (region === "apex")
    return "$P_{\\mathcal K}$ is linear along each ray from the apex, so $V$ taken on the ray makes no error. No single $V$ fits all rays.";
  if (subdifferential.case !== "a")
    return "A frozen $V$ fits only one side of the kink. Taken at $z{+}h$, it leaves an error of second order.";
  if (frozen.slope === null)
    return "$P_{\\mathcal K}$ is linear here: there is no error until $z{+}h$ crosses the surface.";
  if (Math.round(frozen.slope) !== 2)
    return "$z$ is so near a kink that even these steps cross it, and a frozen $V$ fits only one side.";
  return "Where $P_{\\mathcal K}$ is smooth, both errors are of second order. They part on a kink.";
}

export function ErrorPlot({ point }: { point: Point }) {
  const { moving, frozen } = useMemo(() => linearisationErrors(point), [point]);
  const plot = useMemo((): Plot => {
    const points = ({ errors }: ErrorCurve, dashed: boolean) => errors.map((y, i) => ({ x: STEP_SIZES[i], y, dashed }));
    const parted = rate(moving) !== rate(frozen);
    const series: Series[] = [
      { points: points(moving, false), color: "eigen", draw: "both", label: parted ? "V(z+h)" : undefined },
      { points: points(frozen, true), color: "ink", draw: "line", label: parted ? "V(z)" : undefined },
    ];
    return { x: { scale: "log", name: "\\|h\\|" }, y: { scale: "log", include: [0, 2] }, series };
  }, [moving, frozen]);
  return (
    <Section title="Linearisation error" aside="Lemma 2.3">
      <Term tip={METHOD}>{ERROR}</Term>
      <PlotView
        title="Linearisation error"
        description={`The error against the length of h on logarithmic axes. With V taken at z + h: ${rate(moving)}. With V frozen at z: ${rate(frozen)}.`}
        plot={plot}
      />
      <dl className="error-rates">
        <dt className="tint-eigen">
          <Prose>$V$ taken at $z+h$</Prose>
        </dt>
        <dd className="tint-eigen" data-rate="moving">
          {rate(moving)}
        </dd>
        <dt className="frozen">
          <Prose>$V$ frozen at $z$</Prose>
        </dt>
        <dd data-rate="frozen">{rate(frozen)}</dd>
      </dl>
      <p className="note">
        <Prose>{reading(point, frozen)}</Prose>
      </p>
    </Section>
  );
}
