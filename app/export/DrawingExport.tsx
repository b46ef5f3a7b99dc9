import { useMemo, useState } from "react";
import { PALETTES, type Theme } from "../figure/palette.ts";
import type { Drawing } from "../render/drawing.ts";
import type { Paper } from "../render/svg/standalone.ts";
import { useTheme } from "../state/theme.ts";
import { Segmented } from "../ui/Segmented.tsx";
import { fileStem } from "./download.ts";
import { Preview } from "./Preview.tsx";
import { MOST_FRAMES, record } from "./record.ts";
import { SaveButton } from "./SaveButton.tsx";
import { PNG_SIDE, saveBeamer, saveGif, savePng, saveSvg, saveTikz } from "./save.ts";

const THEMES = [
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
] as const;
const BACKGROUNDS = [
  { value: true, label: "Filled" },
  { value: false, label: "Transparent" },
];

interface DrawingExportProps {
  title: string;
  drawings: ReadonlyMap<string, Drawing>;
  /** The number of iterates that the page can play. */
  steps: number;
}

export function DrawingExport({ title, drawings, steps }: DrawingExportProps) {
  const names = [...drawings.keys()];
  const [name, setName] = useState(names[0]);
  const [theme, setTheme] = useState<Theme>(useTheme.getState().theme);
  const [filled, setFilled] = useState(true);
  const drawing = drawings.get(name) as Drawing;
  const paper = useMemo(
    (): Paper => ({ palette: PALETTES[theme], background: filled ? (drawing.space ? "stage" : "panel") : null }),
    [theme, filled, drawing],
  );
  const naming = { title: drawing.space ? title : `${title}: ${name}`, stem: fileStem(title, name) };
  return (
    <section className="dialog-part">
      <div className="export-drawing">
        <Preview {...{ name, drawing, paper }} />
        <div className="dialog-part">
          <h3>Figure</h3>
          <select className="select" aria-label="Figure" value={name} onChange={(event) => setName(event.target.value)}>
            {names.map((option) => (
              <option key={option}>{option}</option>
            ))}
          </select>
          <Segmented label="Colours" options={THEMES} value={theme} onChange={setTheme} />
          <Segmented label="Background" options={BACKGROUNDS} value={filled} onChange={setFilled} />
          <div className="actions">
            <SaveButton save={() => saveSvg(drawing, paper, naming)}>SVG</SaveButton>
            <SaveButton save={() => savePng(drawing, paper, naming)}>PNG</SaveButton>
            <SaveButton save={() => saveTikz(drawing, paper, naming)}>TikZ</SaveButton>
          </div>
          <p className="note">
            The PNG has {PNG_SIDE} pixels on its longer side. The TikZ file compiles alone or by \input
            {drawing.space?.rasters.length ? ", and comes in a ZIP with its map" : ""}.
          </p>
          {steps > 1 && (
            <>
              <h3>Animation</h3>
              <div className="actions">
                <SaveButton save={(report) => saveGif(record(name, steps), paper, naming, report)}>GIF</SaveButton>
                <SaveButton save={() => saveBeamer(record(name, steps), paper, naming)}>Beamer overlays</SaveButton>
              </div>
              <p className="note">
                This figure at steps 0 to {Math.min(steps, MOST_FRAMES) - 1}
                {steps > MOST_FRAMES && ` of ${steps - 1}`}, for slides.
              </p>
            </>
          )}
        </div>
      </div>
    </section>
  );
}
