import { Dialog } from "../ui/Dialog.tsx";
import { IconButton } from "../ui/IconButton.tsx";
import { changeDraft, clearDraft, useDraft } from "./draft.ts";
import { MOST } from "./format.ts";
import { Sharing } from "./Sharing.tsx";
import { StepForm } from "./StepForm.tsx";

interface BuilderDialogProps {
  index: number;
  onChoose(index: number): void;
  onClose(): void;
}

export function BuilderDialog({ index: asked, onChoose, onClose }: BuilderDialogProps) {
  const { lesson, before, fault } = useDraft();
  const { steps } = lesson;
  const index = Math.min(asked, steps.length - 1);
  const shift = (by: number) => {
    const to = index + by;
    if (!steps[to] || !steps[index]) return;
    changeDraft({ steps: steps.with(index, steps[to]).with(to, steps[index]) });
    onChoose(to);
  };
  const remove = () => index >= 0 && changeDraft({ steps: steps.toSpliced(index, 1) }, { removes: true });
  return (
    <Dialog title="Your lesson" onClose={onClose}>
      <div className="builder">
        {fault && (
          <p className="verdict bad" role="alert">
            {fault}
          </p>
        )}
        <div className="builder-steps">
          <label>
            Title of the lesson
            <input
              className="select"
              maxLength={MOST.title}
              value={lesson.title}
              onChange={({ target }) => changeDraft({ title: target.value })}
            />
          </label>
          <ol aria-label="Steps">
            {steps.map(({ title }, i) => (
              <li key={i}>
                <button type="button" aria-current={i === index || undefined} onClick={() => onChoose(i)}>
                  {i + 1}. {title || "Untitled"}
                </button>
              </li>
            ))}
          </ol>
          <div className="actions">
            <IconButton icon="up" label="Move the step up" aria-disabled={index <= 0} onClick={() => shift(-1)} />
            <IconButton
              icon="down"
              label="Move the step down"
              aria-disabled={index === steps.length - 1}
              onClick={() => shift(1)}
            />
            <button type="button" className="button" aria-disabled={index < 0} onClick={remove}>
              Delete step
            </button>
          </div>
          <div className="actions">
            <button type="button" className="link" onClick={before ? () => changeDraft(before) : clearDraft}>
              {before ? "Undo that" : "Start a new lesson"}
            </button>
          </div>
        </div>
        {index < 0 ? (
          <p className="description">There are no steps yet. Close this, set up a picture, and add it as a step.</p>
        ) : (
          <>
            <StepForm index={index} step={steps[index]} onLeave={onClose} />
            <Sharing lesson={lesson} index={index} onLeave={onClose} />
          </>
        )}
      </div>
    </Dialog>
  );
}
