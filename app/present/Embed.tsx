import type { SyntheticEvent } from "react";
import { useLessonStep } from "../lessons/current-step.ts";
import { shareable } from "../share/shareable.ts";
import { useInterface } from "../state/interface.ts";
import { currentDoc } from "../state/store.ts";
import { namesIn } from "./page.ts";
import { useChosen, useSections } from "./sections.ts";

const USUAL_CONTROLS = ["sliders", "playback"];

/** Packing the document at every move of a drag would be wasted, so the link catches up when it is reached for. */
function catchUp({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void {
  const { embed, controls, theme, ...page } = useInterface.getState().page;
  const link = shareable(currentDoc(), page);
  if (link.kind === "link") currentTarget.hash = new URL(link.address).hash;
}

/** The picture and the chosen controls, for a frame in someone else's page. */
export default function Embed() {
  const controls = useInterface(({ page }) => page.controls);
  const ofLesson = useLessonStep(({ panels }) => panels);
  const usual = ofLesson ? ["playback", ...ofLesson] : USUAL_CONTROLS;
  useChosen(useSections(), controls === undefined ? usual : namesIn(controls));
  return (
    <h1 className="embed-link">
      <a
        href={location.href.replace(/\bembed=[^&]*&?/, "")}
        target="_blank"
        rel="noopener"
        onPointerEnter={catchUp}
        onFocus={catchUp}
        onClick={catchUp}
      >
        Open in Lorentz Lab
      </a>
    </h1>
  );
}
