import { type ChangeEvent, useEffect, useMemo, useRef } from "react";
import { sectionsOnPage } from "../present/sections.ts";
import { sameDocument } from "../state/document.ts";
import { currentDoc, open, useDoc } from "../state/store.ts";
import { Caption } from "./Caption.tsx";
import { CheckField } from "./CheckField.tsx";
import { changeStep } from "./draft.ts";
import { MOST, type Step } from "./format.ts";

interface StepProps {
  index: number;
  step: Step;
}

/** Only the view on the page can say which sections it has. */
function PanelChips({ index, step: { panels, doc } }: StepProps) {
  const onPage = useDoc(({ view }) => view === doc.view);
  const titles = useMemo(() => {
    const offered = onPage ? sectionsOnPage().filter(({ beside }) => beside) : [];
    return new Map([
      ...(panels ?? []).map((name) => [name, name] as const),
      ...offered.map(({ name, title }) => [name, title] as const),
    ]);
  }, [onPage, doc]);
  const toggle = (name: string) => {
    const chosen = panels?.includes(name) ? panels.filter((other) => other !== name) : [...(panels ?? []), name];
    changeStep(index, { panels: chosen.length > 0 ? chosen : null });
  };
  return (
    <fieldset className="chips">
      <legend>
        Panels beside the picture{" "}
        <span className="note">{onPage ? "All, unless you choose some." : "Go to its picture to choose."}</span>
      </legend>
      {[...titles].map(([name, title]) => (
        <button
          key={name}
          type="button"
          className="chip"
          aria-pressed={panels?.includes(name) ?? false}
          onClick={() => toggle(name)}
        >
          <span className="swatch tint-x" />
          {title}
        </button>
      ))}
    </fieldset>
  );
}

export function StepForm({ index, step, onLeave }: StepProps & { onLeave(): void }) {
  const shown = useDoc((doc) => sameDocument(doc, step.doc));
  const field = (name: "title" | "text" | "task") => ({
    className: "select",
    maxLength: MOST[name],
    value: step[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      changeStep(index, { [name]: target.value }),
  });
  const title = useRef<HTMLInputElement>(null);
  // A step that was just added waits for its words.
  useEffect(() => {
    if (!step.title && !step.text) title.current?.focus();
  }, []);
  const visit = () => {
    if (!shown) open(step.doc);
    onLeave();
  };
  return (
    <div className="builder-form">
      <label>
        Title of the step
        <input ref={title} {...field("title")} />
      </label>
      <label>
        Caption
        <textarea
          rows={3}
          placeholder="Mathematics stands between dollar signs: $x \in \mathcal K$"
          {...field("text")}
        />
      </label>
      <label>
        Something to try
        <input {...field("task")} />
      </label>
      {/\$/.test(step.text + step.task) && (
        <div className="builder-preview">
          <Caption>{`${step.text}\n${step.task}`.trim()}</Caption>
        </div>
      )}
      <CheckField step={step} onChange={(check) => changeStep(index, { check })} />
      <PanelChips index={index} step={step} />
      <div className="actions">
        <button type="button" className="button" onClick={visit}>
          Go to its picture
        </button>
        <button
          type="button"
          className="button"
          aria-disabled={shown}
          onClick={() => shown || changeStep(index, { doc: currentDoc() })}
        >
          Use the current state instead
        </button>
      </div>
    </div>
  );
}
