import { memo, useMemo } from "react";
import { quickLane } from "../../state/run.ts";
import { short } from "../../ui/numbers.ts";
import { Term, Tex } from "../../ui/Tex.tsx";
import { type Answer, useTask } from "../../worker/use-task.ts";
import type { Course } from "./course.ts";

const SHADES = 5;

/** One path per sign and shade, since W may have tens of thousands of entries. */
function cellPaths(
  W: readonly (readonly number[])[],
  place: (index: number) => number,
  cell: number,
): Map<string, string> {
  const largest = W.reduce((most, row) => row.reduce((m, value) => Math.max(m, Math.abs(value) || 0), most), 0);
  const paths = new Map<string, string>();
  W.forEach((row, i) => {
    row.forEach((value, j) => {
      if (!(Math.abs(value) > 1e-14 * largest)) return;
      const shade = Math.ceil(SHADES * Math.min(1, Math.abs(value)));
      const key = `${value > 0 ? "positive" : "negative"} ${shade}`;
      paths.set(key, `${paths.get(key) ?? ""}M${place(j)} ${place(i)}h${cell}v${cell}h-${cell}z`);
    });
  });
  return paths;
}

/** W at the current step as a picture of its blocks, with its conditioning. */
export const NewtonMatrix = memo(function NewtonMatrix({ course, step }: { course: Course; step: number }) {
  const request = useMemo(
    () => ({ text: course.request.text, point: course.iterates[step], tie: course.request.options.tie }),
    [course, step],
  );
  const answer = useTask(quickLane, "matrix", request);
  return answer && <MatrixPicture answer={answer} />;
});

const MatrixPicture = memo(function MatrixPicture({ answer }: { answer: Answer<"matrix"> }) {
  const { W, conditioning } = answer.output;
  const [n, m] = [answer.input.point.x.length, answer.input.point.mu.length];
  const gap = W.length / 30;
  const place = (index: number) => index + (index >= n ? gap : 0) + (m > 0 && index >= n + m ? gap : 0);
  const side = place(W.length - 1) + 1;
  const cell = W.length > 40 ? 1 : 0.9;
  const parts = [
    [0, n],
    [n, m],
    [n + m, n],
  ].filter(([, size]) => size > 0);
  const formula = m
    ? "\\begin{pmatrix}\\nabla^2f&-A^\\top&-I\\\\A&0&0\\\\I-V&0&V\\end{pmatrix}"
    : "\\begin{pmatrix}\\nabla^2f&-I\\\\I-V&V\\end{pmatrix}";
  return (
    <div className="newton-matrix">
      <svg
        viewBox={`0 0 ${side} ${side}`}
        role="img"
        aria-label={`The ${W.length} by ${W.length} entries of W`}
        data-tip="The entries of W: slate is positive, tan is negative, and darker is larger, up to 1."
      >
        {parts.flatMap(([i, height]) =>
          parts.map(([j, width]) => (
            <rect key={`${i} ${j}`} x={place(j)} y={place(i)} width={width - 1 + cell} height={height - 1 + cell} />
          )),
        )}
        {[...cellPaths(W, place, cell)].map(([key, d]) => (
          <path
            key={key}
            d={d}
            className={key.split(" ")[0]}
            opacity={0.12 + (0.88 * Number(key.split(" ")[1])) / SHADES}
          />
        ))}
      </svg>
      <div className="newton-matrix-facts">
        <div className="formula">
          <Term>{"W={}"}</Term>
          <Tex>{formula}</Tex>
        </div>
        <strong className={conditioning && !conditioning.singular ? "" : "tint-degenerateText"}>
          {conditioning ? (conditioning.singular ? "singular" : "nonsingular") : "not finite"}
        </strong>
        {conditioning && (
          <span>
            <Term>{"\\sigma_{\\min}"}</Term> {short(conditioning.smallest, 2)}
            {!conditioning.singular && (
              <>
                , <Term>{"\\kappa"}</Term> {short(conditioning.largest / conditioning.smallest, 2)}
              </>
            )}
          </span>
        )}
      </div>
    </div>
  );
});
