import { type MouseEvent, useMemo } from "react";
import { PROJECTOR_WEIGHT, targetAt } from "../render/drawing.ts";
import { Labels } from "../render/Labels.tsx";
import { drawPlot, type Plot } from "../render/plot.ts";
import { SvgDrawing } from "../render/svg/SvgDrawing.tsx";
import { measure } from "../render/typeset.ts";
import { useInterface } from "../state/interface.ts";
import { usePalette } from "../state/theme.ts";
import { useExportable } from "./exportable.ts";
import { useSize } from "./use-size.ts";

interface PlotViewProps {
  /** Its name in the list of what can be exported. */
  title: string;
  /** The plot in words, for screen readers. */
  description: string;
  plot: Plot;
  onHover?(id: number | null): void;
  onPick?(id: number): void;
}

const REACH_PIXELS = 28;
/** The height at which lines and type have their nominal size. */
const NOMINAL_HEIGHT = 190;

export function PlotView({ title, description, plot, onHover, onPick }: PlotViewProps) {
  const [ref, size] = useSize();
  const palette = usePalette();
  const least = useInterface(({ page }) => (page.present ? PROJECTOR_WEIGHT : 1));
  const drawing = useMemo(
    () => size && drawPlot(plot, size, measure, Math.max(least, Math.min(1.6, size.height / NOMINAL_HEIGHT))),
    [plot, size, least],
  );
  useExportable(title, drawing);
  const under = ({ nativeEvent }: MouseEvent) =>
    drawing && targetAt(drawing, [nativeEvent.offsetX, nativeEvent.offsetY], REACH_PIXELS);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: whatever a click picks here has a control of its own
    <div
      className="plot"
      role="img"
      aria-label={description}
      ref={ref}
      onPointerMove={(event) => onHover?.(under(event))}
      onPointerLeave={() => onHover?.(null)}
      onClick={(event) => {
        const id = under(event);
        if (id !== null) onPick?.(id);
      }}
    >
      {drawing && <SvgDrawing drawing={drawing} palette={palette} />}
      {drawing && <Labels labels={drawing.labels} />}
    </div>
  );
}
