import { useDeferredValue, useMemo } from "react";
import { InputError } from "../../src/index.ts";
import { download, fileStem } from "../export/download.ts";
import { SaveButton } from "../export/SaveButton.tsx";
import { BaseField } from "../share/BaseField.tsx";
import { CopyField } from "../share/CopyField.tsx";
import { isLocal } from "../share/hosts.ts";
import { saveAsPage } from "../share/save-as-page.ts";
import { type Shareable, shareable, useBase } from "../share/shareable.ts";
import { impliedByLesson } from "../state/address.ts";
import { type Lesson, lessonText, packLesson } from "./format.ts";
import { startLesson } from "./travel.ts";
import "../share/share.css";

function linkTo(lesson: Lesson): Shareable {
  const [{ doc }] = lesson.steps;
  impliedByLesson.add(doc);
  try {
    return shareable(doc, { lesson: packLesson(lesson) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: "too-large", message: error.message };
  }
}

/** The ways to play a lesson that has steps, and to hand it on. */
export function Sharing({ lesson, index, onLeave }: { lesson: Lesson; index: number; onLeave(): void }) {
  const typed = useDeferredValue(lesson);
  const base = useBase((state) => state.base);
  const link = useMemo(() => linkTo(typed), [typed, base]);
  const title = lesson.title || "Lesson";
  const play = () => {
    startLesson(packLesson(lesson), index);
    onLeave();
  };
  const save = () =>
    download(`${fileStem(title)}.lesson.json`, new Blob([lessonText(lesson)], { type: "application/json" }));
  return (
    <section className="builder-sharing">
      <div className="actions">
        <SaveButton save={play}>Play from this step</SaveButton>
        <SaveButton save={save}>Download lesson file</SaveButton>
        <SaveButton save={() => saveAsPage(lesson.steps[0].doc, { lesson: packLesson(lesson) }, title)}>
          Download with the app, as HTML
        </SaveButton>
      </div>
      {link.kind === "link" ? (
        <CopyField name="link to the lesson" text={link.address} rows={2} />
      ) : (
        <p className="verdict degenerate">{link.message}</p>
      )}
      {isLocal(location.href) && <BaseField />}
    </section>
  );
}
