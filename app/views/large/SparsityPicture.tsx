import { memo, useMemo } from "react";
import type { Result, Sparsity } from "../../../src/index.ts";
import { quickLane } from "../../state/run.ts";
import { short } from "../../ui/numbers.ts";
import { Section } from "../../ui/Section.tsx";
import { Tex } from "../../ui/Tex.tsx";
import type { RunRequest } from "../../worker/run-task.ts";
import { useTask } from "../../worker/use-task.ts";
import { counted } from "./Facts.tsx";

/** About one cell to a pixel. */
const SIDE = 132;
/** The opacity of a cell with a few entries, of a tenth full one and of a half full one. */
const SHADES = [0.55, 0.78, 1];

/** One path per shade, with a row's neighbouring cells joined. */
function cellPaths({ cells, perCell }: Sparsity): string[] {
  const width = Math.sqrt(cells.length);
  const shadeOf = (count: number) => [0, 0.1, 0.5].findLastIndex((share) => count > share * perCell ** 2);
  const paths = SHADES.map(() => "");
  for (let from = 0, to = 1; from < cells.length; from = to++) {
    const shade = shadeOf(cells[from]);
    if (shade < 0) continue;
    while (to % width !== 0 && shadeOf(cells[to]) === shade) to++;
    paths[shade] += `M${from % width} ${Math.floor(from / width)}h${to - from}v1h${from - to}z`;
  }
  return paths;
}

/** Where W has entries at the last iterate. The quick lane has already read the problem, and is idle. */
export const SparsityPicture = memo(function SparsityPicture({
  request,
  result,
}: {
  request: RunRequest;
  result: Result;
}) {
  const input = useMemo(
    () => ({ text: request.text, result, side: SIDE, tie: request.options.tie }),
    [request, result],
  );
  const answer = useTask(quickLane, "sparsity", input);
  if (answer?.input !== input) return null;
  const { order, perCell, entries } = answer.output;
  const side = order / perCell;
  const borders = [result.x.length, result.x.length + result.mu.length].map((index) => index / perCell);
  return (
    <Section title="Sparsity of W" aside="at the last step">
      <div className="newton-matrix sparsity">
        <svg viewBox={`0 0 ${side} ${side}`} role="img" aria-label={`Where W has its ${counted(entries)} entries`}>
          <rect width={side} height={side} />
          <path className="borders" d={borders.map((at) => `M${at} 0V${side}M0 ${at}H${side}`).join("")} />
          {cellPaths(answer.output).map((d, shade) => (
            <path key={shade} d={d} className="positive" opacity={SHADES[shade]} />
          ))}
        </svg>
        <div className="newton-matrix-facts">
          <div className="formula">
            <Tex>{"\\begin{pmatrix}\\nabla^2f&-A^\\top&-I\\\\A&0&0\\\\I-V&0&V\\end{pmatrix}"}</Tex>
          </div>
          <span>
            {counted(order)} × {counted(order)}
          </span>
          <span>
            {counted(entries)} entries, {short((100 * entries) / order ** 2, 2)}%
          </span>
        </div>
      </div>
    </Section>
  );
});
