import { useState } from "react";
import { markupText } from "../render/svg/markup-text.ts";
import type { Doc } from "../state/document.ts";
import { titleOf } from "../state/examples.ts";
import { useRunStore } from "../state/run.ts";
import { CopyField } from "./CopyField.tsx";
import { shareable } from "./shareable.ts";

const SHOWN_AT_FIRST = ["sliders", "playback"];
const FRAME_HEIGHT = 600;

/** The names that the `controls` key can take for this page, with their titles. */
function controlsOnPage(doc: Doc): Map<string, string> {
  const hasSliders = doc.view !== "projection" && useRunStore.getState().model?.sliders.length;
  const controls = new Map(hasSliders ? [["sliders", "Sliders"]] : []);
  for (const section of document.querySelectorAll<HTMLElement>("#view [data-section]")) {
    const name = section.dataset.section ?? "";
    const title = section.querySelector(":scope > .section-head h2, :scope > summary")?.textContent;
    controls.set(name, title ?? name.charAt(0).toUpperCase() + name.slice(1));
  }
  return controls;
}

export function Embedding({ doc }: { doc: Doc }) {
  const [controls] = useState(() => controlsOnPage(doc));
  const [chosen, setChosen] = useState(SHOWN_AT_FIRST);
  const names = [...controls.keys()];
  const link = shareable(doc, { embed: "1", controls: names.filter((name) => chosen.includes(name)).join(",") });
  if (link.kind !== "link") return null;
  const title = markupText((doc.view !== "projection" && titleOf(doc.model)) || "Lorentz Lab");
  const snippet = `<iframe src="${markupText(link.address)}" title="${title}" width="100%" height="${FRAME_HEIGHT}" style="border:0" loading="lazy"></iframe>`;
  const toggle = (name: string) =>
    setChosen(chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]);
  return (
    <section className="dialog-part">
      <h3>In a web page</h3>
      <p className="note">The live picture, with the controls that you choose.</p>
      <fieldset className="chips" aria-label="Controls to embed">
        {names.map((name) => (
          <button
            key={name}
            type="button"
            className="chip"
            aria-pressed={chosen.includes(name)}
            onClick={() => toggle(name)}
          >
            <span className="swatch tint-x" />
            {controls.get(name)}
          </button>
        ))}
      </fieldset>
      <CopyField name="embed code" text={snippet} rows={3} />
    </section>
  );
}
