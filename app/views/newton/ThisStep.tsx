import { memo } from "react";
import { jacobian } from "../../../src/index.ts";
import { reductionAlong } from "../../figure/reduction.ts";
import { Matrix } from "../../ui/Matrix.tsx";
import { Section } from "../../ui/Section.tsx";
import { openInProjection } from "../projection/open-in-projection.ts";
import { type Course, exactDifference } from "./course.ts";
import { NewtonMatrix } from "./NewtonMatrix.tsx";

/** A larger V does not fit the panel; it shows in the picture of W. */
const LARGEST_V_WRITTEN = 5;

export const ThisStep = memo(function ThisStep({
  course,
  step,
  block,
}: {
  course: Course;
  step: number;
  block: number;
}) {
  const s = block < course.cones.length ? exactDifference(course, block, step) : null;
  const explore = s?.every(Number.isFinite) && (
    <button type="button" className="link" onClick={() => openInProjection(reductionAlong(s).place(s))}>
      Open s in Projection
    </button>
  );
  return (
    <Section title="This step" aside={explore}>
      {s && s.length <= LARGEST_V_WRITTEN && (
        <Matrix
          tex={course.cones.length > 1 ? `V_{${block + 1}}` : "V"}
          rows={jacobian(s, course.request.options.tie)}
        />
      )}
      <NewtonMatrix course={course} step={step} />
    </Section>
  );
});
