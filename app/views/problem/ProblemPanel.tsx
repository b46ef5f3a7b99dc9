import { memo } from "react";
import { useRunStore } from "../../state/run.ts";
import { Section } from "../../ui/Section.tsx";
import { DataControls, Sliders } from "./ParameterControls.tsx";
import { ProblemPicker } from "./ProblemPicker.tsx";
import { Statement } from "./Statement.tsx";

/** The problem and its data, as every view of a run shows them. */
export const ProblemPanel = memo(function ProblemPanel() {
  const description = useRunStore((state) => state.model?.description);
  return (
    <>
      <Section title="Problem">
        <ProblemPicker />
        <Statement />
        {description && <p className="description">{description}</p>}
        <Sliders />
      </Section>
      <DataControls />
    </>
  );
});
