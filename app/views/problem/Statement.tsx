import { memo } from "react";
import { useRunStore } from "../../state/run.ts";
import { Tex } from "../../ui/Tex.tsx";

const MOST_CONSTRAINTS_SHOWN = 12;

/** The problem as it was read. */
export const Statement = memo(function Statement() {
  const objective = useRunStore((state) => state.model?.latex.objective);
  const lines = useRunStore((state) => state.model?.latex.constraints.join("\n"));
  if (!objective) return null;
  const constraints = lines ? lines.split("\n") : [];
  const hidden = constraints.length - MOST_CONSTRAINTS_SHOWN;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long line scrolls, also by keyboard
    <figure className="statement" aria-label="The problem" tabIndex={0}>
      <div className="objective">
        <Tex>{objective}</Tex>
      </div>
      {constraints.length > 0 && <Tex>{"\\text{s.t.}"}</Tex>}
      <div className="constraints">
        {constraints.slice(0, MOST_CONSTRAINTS_SHOWN).map((tex, i) => (
          <Tex key={i}>{tex}</Tex>
        ))}
        {hidden > 0 && <span className="note">and {hidden} more</span>}
      </div>
    </figure>
  );
});
