import { type MouseEvent, useMemo, useState } from "react";
import type { Analysis } from "../../../src/index.ts";
import { targetAt } from "../../render/drawing.ts";
import { Labels } from "../../render/Labels.tsx";
import { SvgDrawing } from "../../render/svg/SvgDrawing.tsx";
import { measure } from "../../render/typeset.ts";
import { usePalette } from "../../state/theme.ts";
import { useExportable } from "../../ui/exportable.ts";
import { useSize } from "../../ui/use-size.ts";
import { drawScatter } from "./scatter-drawing.ts";

const REACH_PIXELS = 22;

/** All blocks by the spectral values of their s*. The rings lie over the drawing, so that moving one redraws nothing. */
export function Scatter(props: { analysis: Analysis; block: number; onPick(block: number): void }) {
  const { analysis, block, onPick } = props;
  const [ref, size] = useSize();
  const palette = usePalette();
  const [hover, setHover] = useState<number | null>(null);
  const { drawing = null, places = [] } =
    useMemo(() => (size ? drawScatter(analysis, size, measure) : null), [analysis, size]) ?? {};
  useExportable("Spectral values", drawing);
  const picture = useMemo(
    () =>
      drawing && (
        <>
          <SvgDrawing drawing={drawing} palette={palette} />
          <Labels labels={drawing.labels} />
        </>
      ),
    [drawing, palette],
  );
  const under = ({ nativeEvent }: MouseEvent) =>
    drawing && targetAt(drawing, [nativeEvent.offsetX, nativeEvent.offsetY], REACH_PIXELS);
  const ring = (index: number | null, className: string) =>
    index !== null &&
    places[index] && (
      <span className={`scatter-ring ${className}`} style={{ left: places[index][0], top: places[index][1] }}>
        <span>{index + 1}</span>
      </span>
    );
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the block's number and the arrow keys pick as a click does
    <div
      className="scatter"
      role="img"
      aria-label={`The spectral values of s in all ${analysis.blocks.length} blocks, on logarithmic scales.`}
      data-pointing={hover !== null || undefined}
      ref={ref}
      onPointerMove={(event) => setHover(under(event))}
      onPointerLeave={() => setHover(null)}
      onClick={(event) => {
        const picked = under(event);
        if (picked !== null) onPick(picked);
      }}
    >
      {picture}
      <p className="note">One dot per block: pick one. The amber lines are degenerate.</p>
      {ring(block, "chosen")}
      {hover !== block && ring(hover, "hovered")}
    </div>
  );
}
