import { memo } from "react";
import { DEFAULT_TOLERANCE, type Method } from "../../../src/index.ts";
import { ITERATIONS, TOLERANCE } from "../../state/document.ts";
import { useRunStore } from "../../state/run.ts";
import { edit, useDoc } from "../../state/store.ts";
import { NumberField } from "../../ui/NumberField.tsx";
import { Section } from "../../ui/Section.tsx";
import { type Option, Segmented } from "../../ui/Segmented.tsx";
import { chooseMethod } from "../problem/choose-method.ts";

const NOT_CONVEX =
  "The interior-point method is not offered: the objective is not known to be convex, and without that the central path need not exist or lead to a minimiser.";

export const MethodControls = memo(function MethodControls() {
  const method = useDoc((doc) => doc.method);
  const convex = useRunStore((state) => state.run?.convex ?? true);
  const options: Option<Method>[] = [
    { value: "newton", label: "Newton", tip: "Method (6) of the paper, unmodified. It is only local." },
    {
      value: "safeguarded",
      label: "Safeguarded",
      tip: "Newton steps where they make progress, and smoothed steps where they do not.",
    },
    {
      value: "interior-point",
      label: "Interior point",
      disabled: !convex,
      tip: convex ? "Follows the central path from a start of its own." : NOT_CONVEX,
    },
    {
      value: "auto",
      label: "Auto",
      tip: "For when you want the answer: the best method for the problem, finished by Newton steps.",
    },
  ];
  return (
    <Section title="Method">
      <Segmented label="Method" options={options} value={method} onChange={chooseMethod} />
      {!convex && method === "interior-point" && <p className="note">{NOT_CONVEX} The safeguarded run is shown.</p>}
    </Section>
  );
});

export function StoppingControls() {
  const tolerance = useDoc((doc) => doc.tolerance);
  const maxIterations = useDoc((doc) => doc.maxIterations);
  const tie = useDoc((doc) => doc.tie);
  return (
    <>
      <div className="setting">
        <span>Relative tolerance</span>
        <NumberField
          label="Tolerance"
          value={tolerance ?? DEFAULT_TOLERANCE}
          check={(value) =>
            value > TOLERANCE.min && value <= TOLERANCE.max
              ? null
              : `It lies above ${TOLERANCE.min}, up to ${TOLERANCE.max}.`
          }
          onChange={(value) => edit({ tolerance: value })}
        />
      </div>
      <div className="setting">
        <span>Most steps</span>
        <NumberField
          label="Most steps"
          value={maxIterations}
          check={(value) =>
            Number.isInteger(value) && value >= ITERATIONS.min && value <= ITERATIONS.max
              ? null
              : `It is a whole number up to ${ITERATIONS.max}.`
          }
          onChange={(value) => edit({ maxIterations: value })}
        />
      </div>
      <p className="note">On a kink, take as V the element of the B-subdifferential that is</p>
      <Segmented
        label="Tie rule"
        options={
          [
            { value: "largest", label: "largest", tip: "I on bd K and at the apex. Table 1 needs this." },
            { value: "smallest", label: "smallest", tip: "0 on −bd K and at the apex." },
          ] as const
        }
        value={tie}
        onChange={(chosen) => edit({ tie: chosen })}
      />
    </>
  );
}
