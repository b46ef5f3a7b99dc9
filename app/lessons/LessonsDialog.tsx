import { useRef, useState } from "react";
import { InputError } from "../../src/index.ts";
import { useInterface } from "../state/interface.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { LESSONS, lessonOf } from "./catalogue.ts";
import { changeDraft, useDraft } from "./draft.ts";
import { lessonFromFile, MOST, packLesson } from "./format.ts";
import { leaveLesson, startLesson } from "./travel.ts";
import "../export/dialog-parts.css";
import "./builder.css";

/** Adds a lesson's steps after the user's own, so that nothing of theirs is replaced. */
function copyIntoDraft(key: string): void {
  const { title, summary, steps } = lessonOf(key);
  const own = useDraft.getState().lesson;
  if (own.steps.length + steps.length > MOST.steps) {
    throw new InputError(`Your lesson would have more than ${MOST.steps} steps.`);
  }
  changeDraft({ title: own.title || title, summary: own.summary || summary, steps: [...own.steps, ...steps] });
}

export default function LessonsDialog({ onClose, onBuild }: { onClose(): void; onBuild(): void }) {
  const open = useInterface(({ page }) => page.lesson);
  const begun = useDraft(({ lesson }) => lesson.steps.length > 0);
  const picker = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState<string | null>(null);
  const attempt = async (action: () => Promise<void> | void, refusal = "") => {
    try {
      await action();
      picker.current?.closest("dialog")?.close();
    } catch (error) {
      setFault(`${refusal} ${(error as Error).message}`);
    }
  };
  const build = () => {
    leaveLesson();
    onBuild();
  };
  const copy = (key: string) => {
    copyIntoDraft(key);
    build();
  };
  const play = async (file: File) => startLesson(packLesson(await lessonFromFile(file)));
  return (
    <Dialog title="Lessons" onClose={onClose}>
      <div className="lessons">
        <ol className="dialog-part">
          {[...LESSONS].map(([name, { title, summary, steps }]) => (
            <li key={name}>
              <button
                type="button"
                aria-current={name === open || undefined}
                onClick={() => attempt(() => startLesson(name))}
              >
                <strong>{title}</strong> <span className="note">{steps.length} steps</span>{" "}
                <span className="description">{summary}</span>
              </button>
            </li>
          ))}
        </ol>
        <section className="dialog-part">
          <h3>Your own</h3>
          <p className="note">Collect states of the app as steps, caption them, and share them as one link or file.</p>
          <div className="actions">
            <button type="button" className="button" onClick={() => attempt(build)}>
              {begun ? "Go on with your lesson" : "Make a lesson"}
            </button>
            {open && (
              <button type="button" className="button" onClick={() => attempt(() => copy(open))}>
                Copy the open lesson into yours
              </button>
            )}
            <button type="button" className="button" onClick={() => picker.current?.click()}>
              Open a lesson file
            </button>
            <input
              hidden
              type="file"
              ref={picker}
              onChange={({ target }) => {
                const file = target.files?.[0];
                if (file) attempt(() => play(file), `${file.name} was not opened.`);
                target.value = "";
              }}
            />
          </div>
          {fault && (
            <p className="field-error" role="alert">
              {fault}
            </p>
          )}
        </section>
      </div>
    </Dialog>
  );
}
