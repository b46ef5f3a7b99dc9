import { memo, useMemo } from "react";
import type { PlacedLabel } from "./drawing.ts";
import { typeset } from "./typeset.ts";

const Label = memo(function Label({ x, y, tex, color, size }: Omit<PlacedLabel, "at"> & { x: number; y: number }) {
  // React parses the HTML again whenever this object is a new one.
  const html = useMemo(() => ({ __html: typeset(tex) }), [tex]);
  const style = { fontSize: size, translate: `${x}px ${y}px` };
  return <span className={`label tint-${color}`} style={style} dangerouslySetInnerHTML={html} />;
});

/** A drawing's labels, as an overlay that serves every renderer. */
export function Labels({ labels }: { labels: readonly PlacedLabel[] }) {
  const seen = new Map<string, number>();
  return (
    <div className="labels" aria-hidden="true">
      {labels.map(({ at, ...label }) => {
        const repeat = (seen.get(label.tex) ?? 0) + 1;
        seen.set(label.tex, repeat);
        return <Label key={`${label.tex} ${repeat}`} x={Math.round(at[0])} y={Math.round(at[1])} {...label} />;
      })}
    </div>
  );
}
