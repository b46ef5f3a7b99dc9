import { useState } from "react";
import { notify } from "../state/interface.ts";
import { currentDoc } from "../state/store.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { BuilderDialog } from "./BuilderDialog.tsx";
import { changeDraft, useDraft } from "./draft.ts";
import { MOST } from "./format.ts";
import "../export/dialog-parts.css";
import "./builder.css";

/** Stays above the app while a lesson is being made, so that the next state can be set up beneath it. */
export default function BuilderBar({ onClose }: { onClose(): void }) {
  const { title, steps } = useDraft(({ lesson }) => lesson);
  const [editing, setEditing] = useState<number | null>(null);
  const add = () => {
    if (steps.length >= MOST.steps) return notify(`A lesson has at most ${MOST.steps} steps.`, "error");
    changeDraft({ steps: [...steps, { title: "", text: "", task: "", check: null, panels: null, doc: currentDoc() }] });
    setEditing(steps.length);
  };
  return (
    <section className="builder-bar" aria-label="Your lesson">
      <p>
        <strong>{title || "Your lesson"}</strong>{" "}
        {steps.length === 0 ? "Set up a picture, then add it." : `${steps.length} step${steps.length > 1 ? "s" : ""}`}
      </p>
      <button type="button" className="button primary" aria-haspopup="dialog" onClick={add}>
        Add this state as a step
      </button>
      <button type="button" className="button" aria-haspopup="dialog" onClick={() => setEditing(0)}>
        Edit and share
      </button>
      <IconButton
        icon="close"
        className="quiet"
        label="Put your lesson away"
        data-tip="Put it away. It is kept in this browser."
        onClick={onClose}
      />
      {editing !== null && <BuilderDialog index={editing} onChoose={setEditing} onClose={() => setEditing(null)} />}
    </section>
  );
}
