import { memo, useMemo } from "react";
import type { Model, Slider as ModelSlider, SliderMark } from "../../../src/index.ts";
import { slowLane, useRunStore } from "../../state/run.ts";
import { currentDoc } from "../../state/store.ts";
import { VectorField } from "../../ui/NumberField.tsx";
import { short } from "../../ui/numbers.ts";
import { Section } from "../../ui/Section.tsx";
import { Slider } from "../../ui/Slider.tsx";
import { useTask } from "../../worker/use-task.ts";
import { setParameter } from "./data-points.ts";

/** More points than this are edited in the text. */
const MOST_POINTS_LISTED = 12;

function markText(name: string, { value, kind, below, at, above }: SliderMark): string {
  const where = `at ${name} = ${short(value, 4)}`;
  if (kind === "solvability") return `${where} the solutions end`;
  if (kind === "verdict") return `${where} ${at?.singular ? "W is singular" : "the verdict changes"}`;
  const block = below?.blocks.findIndex((name, i) => name !== above?.blocks[i] || name !== at?.blocks[i]) ?? -1;
  return block >= 0 && at ? `${where} block ${block + 1} is ${at.blocks[block]}` : `${where} a case changes`;
}

function ParameterSlider({ model, slider }: { model: Model; slider: ModelSlider }) {
  const { name, latex, value, min, max } = slider;
  // The marks depend on all the data but the slider's own value and the start.
  const others = [...model.sliders, ...model.points].filter((other) => other.name !== name).map((other) => other.value);
  const key = `${model.structure} ${others}`;
  const request = useMemo(() => ({ text: currentDoc().model, name }), [key, name]);
  const answer = useTask(slowLane, "marks", request);
  const marks = answer?.output.map((mark) => ({ value: mark.value, text: markText(name, mark) }));
  return (
    <Slider
      {...{ name, value, min, max, marks }}
      tex={latex}
      tip={`The parameter ${name}. An amber mark on its track shows where a case or the verdict changes.`}
      onChange={(to, gesture, snapped) => setParameter(name, [to], gesture, snapped)}
    />
  );
}

export const Sliders = memo(function Sliders() {
  const model = useRunStore((state) => state.model);
  if (!model?.sliders.length) return null;
  return (
    <div className="section" data-section="sliders">
      {model.sliders.map((slider) => (
        <ParameterSlider key={`${model.structure} ${slider.name}`} {...{ model, slider }} />
      ))}
    </div>
  );
});

export const DataControls = memo(function DataControls() {
  const points = useRunStore((state) => state.model?.points);
  if (!points?.length) return null;
  return (
    <Section title="Data">
      {points.slice(0, MOST_POINTS_LISTED).map(({ name, latex, value }) => (
        <VectorField
          key={name}
          name={name}
          tex={latex}
          tip={`The data point ${name}.`}
          value={value}
          onChange={(to) => setParameter(name, to)}
        />
      ))}
    </Section>
  );
});
