import { memo } from "react";
import { blockOffsets, defaultStart } from "../../../src/index.ts";
import { tint } from "../../figure/palette.ts";
import { roundStep, roundTo } from "../../figure/vector.ts";
import { useRunStore } from "../../state/run.ts";
import { fit } from "../../state/store.ts";
import { VectorField } from "../../ui/NumberField.tsx";
import { Section } from "../../ui/Section.tsx";
import { changeStart, variablesAt, withVariables } from "./course.ts";

const PARTS = [
  ["x", tint("x", "x^0")],
  ["lambda", tint("lambda", "\\lambda^0")],
] as const;

/** Starts are drawn from a cube this many times as large as the solution. */
const RANDOM_SPREAD = 1.5;

function randomStart(): void {
  const { model, run } = useRunStore.getState();
  if (!model) return;
  const solution = run?.analysis ? [...run.result.x, ...run.result.lambda] : [];
  const size = RANDOM_SPREAD * (Math.max(0, ...solution.map(Math.abs)) || 1);
  const gesture = Symbol();
  for (const [part, value] of Object.entries(defaultStart(model.problem)) as ["x" | "mu" | "lambda", number[]][]) {
    const drawn = value.map(() => roundTo(size * (2 * Math.random() - 1), roundStep(size / 100)));
    if (value.length > 0) changeStart(part, drawn, gesture);
  }
  fit();
}

/** The start in the block on the stage; with `block` null, all of it. */
export const StartFields = memo(function StartFields({ block }: { block: number | null }) {
  const problem = useRunStore((state) => state.model?.problem);
  if (!problem) return null;
  const start = defaultStart(problem);
  const [from, to] = block === null ? [0, start.x.length] : blockOffsets(problem).slice(block);
  const prefix = block === null ? "whole " : "";
  return (
    <>
      {PARTS.map(([part, tex]) => (
        <VectorField
          key={part}
          name={`${prefix}${part}0`}
          tex={tex}
          value={start[part].slice(from, to)}
          onChange={(value) => changeStart(part, start[part].toSpliced(from, value.length, ...value))}
        />
      ))}
      {block === null && start.mu.length > 0 && (
        <VectorField name="mu0" tex="\mu^0" value={start.mu} onChange={(value) => changeStart("mu", value)} />
      )}
    </>
  );
});

/** The start in the variables as they were written, which is what the Variables picture shows of it. */
function WrittenStart() {
  const model = useRunStore((state) => state.model);
  if (!model) return null;
  const { x } = defaultStart(model.problem);
  const { variables } = model.problem;
  return (
    <VectorField
      name="x0"
      tex={PARTS[0][1]}
      tip={`The start of ${variables.map(({ name }) => name).join(", ")}. Slacks and multipliers are under The whole start.`}
      value={variablesAt(model, x)}
      onChange={(value) => changeStart("x", withVariables(model, x, [...variables.keys()], value))}
    />
  );
}

export const StartControls = memo(function StartControls({
  block,
  several,
}: {
  block: number | "variables";
  several: boolean;
}) {
  const aside = (
    <>
      {several && block !== "variables" && <span>block {block + 1}</span>}
      <button type="button" className="link" onClick={randomStart}>
        Random
      </button>
    </>
  );
  return (
    <Section title="Start" aside={aside}>
      {block === "variables" ? <WrittenStart /> : <StartFields block={block} />}
    </Section>
  );
});
