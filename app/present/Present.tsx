import { useEffect, useState } from "react";
import { useLessonStep } from "../lessons/current-step.ts";
import { VIEWS, type View } from "../state/document.ts";
import { useInterface } from "../state/interface.ts";
import { useRunStore } from "../state/run.ts";
import { currentDoc, showView, useDoc } from "../state/store.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { goToStep } from "../views/newton/Playback.tsx";
import { CodeDialog } from "./CodeDialog.tsx";
import { enterFullScreen, namesIn, setPage } from "./page.ts";
import { named, type PageSection, useChosen, useSections } from "./sections.ts";
import { type Command, useClicker } from "./use-clicker.ts";

const STEPS: Partial<Record<Command, number>> = { next: 1, previous: -1, first: -Infinity, last: Infinity };
const NONE = "none";

const leave = () => setPage({ present: undefined, panel: undefined });

/** Goes no further back than the iterate `first`, and says whether it went anywhere. */
function moveInRun(by: number, first = 0): boolean {
  const { run } = useRunStore.getState();
  const { view, step } = currentDoc();
  if (!run || view !== "newton") return false;
  const last = run.result.iterates.length - 1;
  const from = Math.min(step ?? last, last);
  if (by > 0 ? from === last : from <= first) return false;
  goToStep(from + by, last);
  return true;
}

/** A step that asks for the end of its run unfolds like a slide, an iterate at each click. */
function turn(by: number): void {
  const { move, runsFrom } = useLessonStep.getState();
  const unfolded = runsFrom !== null && Number.isFinite(by) && moveInRun(by, runsFrom);
  if (!unfolded) (move ?? moveInRun)(by);
}

/** The panel asked for if this view has it; else the view's first plot or table. The sliders come with any panel. */
function panelsFor(asked: string | undefined, beside: readonly PageSection[]): string[] {
  if (asked === NONE) return [];
  const known = named(beside, namesIn(asked ?? "")).map(({ name }) => name);
  const usual = beside.find(({ element }) => element.matches(".numbers .section"))?.name ?? "verdict";
  return [...(known.length > 0 ? known : [usual]), "sliders"];
}

/** In full screen the browser keeps Escape for itself, so its leaving stands for that key. */
function useFullScreen(): boolean {
  const [full, setFull] = useState(Boolean(document.fullscreenElement));
  useEffect(() => {
    const onChange = () => {
      setFull(Boolean(document.fullscreenElement));
      if (document.fullscreenElement) return;
      const dialog = document.querySelector("dialog");
      if (dialog) dialog.close();
      else leave();
    };
    document.addEventListener("fullscreenchange", onChange);
    return () => {
      document.removeEventListener("fullscreenchange", onChange);
      if (document.fullscreenElement) document.exitFullscreen();
      document.getElementById("present")?.focus();
    };
  }, []);
  return full;
}

export default function Present() {
  const view = useDoc((doc) => doc.view);
  const asked = useInterface(({ page }) => page.panel);
  const ofStep = useLessonStep(({ panels }) => panels);
  const sections = useSections();
  const beside = sections.filter((section) => section.beside);
  const ofLesson = asked === undefined ? ofStep : null;
  const panels = ofLesson ?? panelsFor(asked, beside);
  useChosen(sections, panels);

  const full = useFullScreen();
  const [cover, setCover] = useState<Command | null>(null);
  useClicker((command) => {
    const by = STEPS[command];
    if (command === "full-screen") enterFullScreen();
    else if (cover) setCover(null);
    else if (by) turn(by);
    else if (command === "leave") leave();
    else setCover(command);
  });

  return (
    <div className="present-bar">
      <h1 className="spoken">Lorentz Lab</h1>
      <select
        className="select"
        aria-label="View"
        value={view}
        onChange={({ target }) => showView(target.value as View)}
      >
        {VIEWS.map((name) => (
          <option key={name} value={name}>
            {name[0].toUpperCase() + name.slice(1)}
          </option>
        ))}
      </select>
      <select
        className="select"
        aria-label="Panel"
        value={ofLesson ? "" : (panels[0] ?? NONE)}
        onChange={({ target }) => setPage({ panel: target.value || undefined })}
      >
        {ofStep && <option value="">Lesson's</option>}
        <option value={NONE}>No panel</option>
        {beside.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </select>
      <button type="button" className="button" aria-haspopup="dialog" onClick={() => setCover("code")}>
        QR code
      </button>
      {!full && document.fullscreenEnabled && (
        <button type="button" className="button" onClick={enterFullScreen}>
          Full screen
        </button>
      )}
      <IconButton
        icon="close"
        className="quiet"
        label="Stop presenting"
        data-tip="Stop presenting (Esc)"
        onClick={leave}
      />
      {cover === "code" && <CodeDialog onClose={() => setCover(null)} />}
      {(cover === "black" || cover === "white") && (
        <button
          type="button"
          className={`blank ${cover}`}
          aria-label="Show the picture again"
          onClick={() => setCover(null)}
        />
      )}
    </div>
  );
}
