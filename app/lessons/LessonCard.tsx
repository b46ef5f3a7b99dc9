import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import { InputError } from "../../src/index.ts";
import { useChosen, useSections } from "../present/sections.ts";
import { notify, useInterface } from "../state/interface.ts";
import { namesDocument } from "../state/link.ts";
import { useDocumentStore } from "../state/store.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { useShortcut } from "../ui/use-shortcut.ts";
import { Caption } from "./Caption.tsx";
import { lessonAfter, lessonBefore, lessonOf } from "./catalogue.ts";
import { NO_STEP, useLessonStep } from "./current-step.ts";
import type { Lesson, Step } from "./format.ts";
import { Task } from "./Task.tsx";
import { goToLessonStep, leaveLesson, loadStep, startLesson } from "./travel.ts";

const PANELS_OF_V = /^(jacobian|on-a-kink|eigenvalues|linearisation-error)$/;

function lessonOrFault(key: string): Lesson | InputError {
  try {
    return lessonOf(key);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The lesson that the address names, at its step. */
export default function LessonCard({ name }: { name: string }) {
  const lesson = useMemo(() => lessonOrFault(name), [name]);
  useEffect(() => {
    if (!(lesson instanceof InputError)) return;
    leaveLesson();
    notify(`The lesson in this link cannot be opened. ${lesson.message}`, "error");
  }, [lesson]);
  return lesson instanceof InputError ? null : <Card name={name} lesson={lesson} />;
}

const indexOf = (at: string | undefined, { steps }: Lesson) =>
  Math.max(1, Math.min(steps.length, Math.trunc(Number(at)) || 1)) - 1;

/** An address that names a step and no document stands for the step's own. */
function useAddressedStep(name: string, lesson: Lesson): void {
  const follow = useEffectEvent(() => {
    const { page } = useInterface.getState();
    const step = lesson.steps[indexOf(page.at, lesson)];
    if (page.lesson === name && location.hash && !namesDocument(location.hash)) loadStep(step);
  });
  useLayoutEffect(() => {
    const listener = () => follow();
    listener();
    addEventListener("hashchange", listener);
    return () => removeEventListener("hashchange", listener);
  }, [lesson]);
}

/** Whether a step in the Projection view has V in its picture or its panels, and so needs the choice of V on a kink. */
const showsV = ({ doc: { layers, projection }, panels }: Step): boolean =>
  projection.mode !== "pair" &&
  (layers.ball !== false || layers.eigenvectors !== false || (panels?.some((name) => PANELS_OF_V.test(name)) ?? true));

function OnlyPanels({ panels }: { panels: NonNullable<Step["panels"]> }) {
  useChosen(useSections(), panels);
  return null;
}

function TurnButton(props: { label: string; icon: "previous" | "next"; disabled: boolean; onClick(): void }) {
  return (
    <IconButton
      icon={props.icon}
      className="quiet"
      label={props.label}
      aria-disabled={props.disabled}
      onClick={props.onClick}
    />
  );
}

function Card({ name, lesson }: { name: string; lesson: Lesson }) {
  const { steps } = lesson;
  const index = useInterface(({ page }) => indexOf(page.at, lesson));
  const presenting = useInterface(({ page }) => Boolean(page.present));
  const embedded = useInterface(({ page }) => Boolean(page.embed));
  const opened = useDocumentStore((state) => state.opened);
  const [allAsked, setAllAsked] = useState(false);
  const alone = !embedded && !presenting;
  const step = steps[index];
  const last = steps.length - 1;
  const following = lessonAfter(name);
  const preceding = lessonBefore(name);
  const atStart = index === 0 && !preceding;
  const atEnd = index === last && !following;
  const move = (by: number) => {
    const to = Math.max(0, Math.min(last, index + by));
    if (to !== index) goToLessonStep(name, to, steps[to]);
    else if (by === 1 && following) startLesson(following);
    else if (by === -1 && preceding) startLesson(preceding, lessonOf(preceding).steps.length - 1);
  };
  useAddressedStep(name, lesson);
  useShortcut("PageDown", () => move(1));
  useShortcut("PageUp", () => move(-1));
  useLayoutEffect(() => {
    const { panels, check, doc } = step;
    const runsFrom = check?.fact === "iterate" && check.is === "last" ? doc.step : null;
    useLessonStep.setState({ panels, runsFrom, move });
    return () => useLessonStep.setState(NO_STEP);
  }, [step]);
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    body.current?.scrollTo(0, 0);
  }, [step]);

  const only = alone && !allAsked && step.panels;
  return (
    <section
      className="lesson"
      aria-label="Lesson"
      data-all-panels={(alone && !only) || undefined}
      data-shows-v={showsV(step) || undefined}
    >
      {only && <OnlyPanels panels={only} />}
      <div className="lesson-head">
        <span className="lesson-name">{lesson.title || "Lesson"}</span>
        {presenting && <TurnButton label="Back" icon="previous" disabled={atStart} onClick={() => move(-1)} />}
        <span className="lesson-count">
          {index + 1} of {steps.length}
        </span>
        {presenting && <TurnButton label="Next" icon="next" disabled={atEnd} onClick={() => move(1)} />}
        {!embedded && (
          <IconButton
            icon="close"
            className="quiet"
            label="Leave the lesson"
            data-tip="Leave the lesson, and return to your own work"
            onClick={leaveLesson}
          />
        )}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: long words scroll, by keyboard too */}
      <div className="lesson-body" ref={body} tabIndex={0}>
        <div aria-live="polite">
          <h2>{step.title || `Step ${index + 1}`}</h2>
          <Caption>{step.text}</Caption>
        </div>
        <Task key={`${index} ${opened}`} task={step.task} check={step.check} />
      </div>
      <div className="lesson-moves" hidden={presenting}>
        <button type="button" className="button" aria-disabled={atStart} onClick={() => move(-1)}>
          Back
        </button>
        <button type="button" className="link" onClick={() => loadStep(step)}>
          Reset
        </button>
        {alone && step.panels && (
          <button type="button" className="link" onClick={() => setAllAsked(!allAsked)}>
            {allAsked ? "Fewer panels" : "All panels"}
          </button>
        )}
        {!(atEnd && embedded) && (
          <button type="button" className="button primary" onClick={atEnd ? leaveLesson : () => move(1)}>
            {index < last ? "Next" : following ? "Next lesson" : "Finish"}
          </button>
        )}
      </div>
    </section>
  );
}
