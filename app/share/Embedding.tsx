import { useState } from "react";
import { sectionsOnPage } from "../present/sections.ts";
import { markupText } from "../render/svg/markup-text.ts";
import type { Doc } from "../state/document.ts";
import { titleOf } from "../state/examples.ts";
import { Chip } from "../ui/Chip.tsx";
import { CopyField } from "./CopyField.tsx";
import { lessonKeys, shareable } from "./shareable.ts";

const SHOWN_AT_FIRST = ["sliders", "playback"];
const FRAME_HEIGHT = 600;

export function Embedding({ doc }: { doc: Doc }) {
  const [controls] = useState(() => new Map(sectionsOnPage().map(({ name, title }) => [name, title])));
  const [chosen, setChosen] = useState(SHOWN_AT_FIRST);
  const names = [...controls.keys()];
  const lesson = lessonKeys();
  // Each step of a lesson chooses its own controls.
  const keys = lesson.lesson ? lesson : { controls: names.filter((name) => chosen.includes(name)).join(",") };
  const link = shareable(doc, { embed: "1", ...keys });
  if (link.kind !== "link") return null;
  const title = markupText((doc.view !== "projection" && titleOf(doc.model)) || "Lorentz Lab");
  const source = markupText(link.address.replace(/controls=.*/, decodeURIComponent));
  const snippet = `<iframe src="${source}" title="${title}" width="100%" height="${FRAME_HEIGHT}" style="border:0" loading="lazy"></iframe>`;
  const toggle = (name: string) =>
    setChosen(chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]);
  return (
    <section className="dialog-part">
      <h3>In a web page</h3>
      <p className="note">
        {lesson.lesson
          ? "The lesson from this step on, with its live picture."
          : "The live picture, with the controls that you choose."}
      </p>
      {!lesson.lesson && (
        <fieldset className="chips" aria-label="Controls to embed">
          {names.map((name) => (
            <Chip key={name} on={chosen.includes(name)} onClick={() => toggle(name)}>
              {controls.get(name)}
            </Chip>
          ))}
        </fieldset>
      )}
      <CopyField name="embed code" text={snippet} rows={3} />
    </section>
  );
}
