import type { Palette } from "../../figure/palette.ts";
import type { Drawing } from "../drawing.ts";
import { svgMarkup } from "./markup.ts";

export function SvgDrawing({ drawing, palette }: { drawing: Drawing; palette: Palette }) {
  return (
    <svg
      className="drawing"
      aria-hidden="true"
      width={drawing.width}
      height={drawing.height}
      dangerouslySetInnerHTML={{ __html: svgMarkup(drawing, palette) }}
    />
  );
}
