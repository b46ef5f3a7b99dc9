import { lazy, memo, Suspense, useEffect, useMemo, useRef, useState } from "react";
import { tint } from "../../figure/palette.ts";
import { setHover, useInterface } from "../../state/interface.ts";
import { type Run, useStep } from "../../state/run.ts";
import { fixed, scientific } from "../../ui/numbers.ts";
import { Section } from "../../ui/Section.tsx";
import { SymbolHeader } from "../../ui/SymbolHeader.tsx";
import { Term } from "../../ui/Tex.tsx";
import { type Column, iterationColumns } from "./iteration-columns.ts";
import { goToStep } from "./Playback.tsx";
import { printedTableOf } from "./printed-tables.ts";

const FullTable = lazy(() => import("./FullTable.tsx"));

/** The panel has room for this many columns beside k; the full table has all. */
const COLUMNS_SHOWN = 4;

/** A long table scrolls to keep this many rows above the current one. */
const ROWS_ABOVE = 4;

function cells({ kind, values }: Column): string[] {
  if (kind === "norm") return values.map((value) => scientific(value));
  // A solution of size 1e-7 is written with exponents, but a 0 that is reached up to rounding is not.
  const last = Math.abs(values[values.length - 1]);
  return values.map((value) => fixed(value, last > 1e-11 && last < 1e-4 ? last : 1));
}

export const IterationTable = memo(function IterationTable({ run }: { run: Run }) {
  const { iterates } = run.result;
  const step = useStep(run);
  const hover = useInterface((state) => state.hover);
  const [full, setFull] = useState(false);
  const columns = useMemo(
    () =>
      iterationColumns(run)
        .filter(({ kind }, i) => i === 0 || kind === "variable" || !run.model)
        .slice(0, run.model ? COLUMNS_SHOWN : 3)
        .map((column) => ({ ...column, cells: cells(column) })),
    [run],
  );
  const scroller = useRef<HTMLElement>(null);
  useEffect(() => {
    const row = scroller.current?.querySelectorAll("tbody tr")[step];
    // After the browser's own layout, so that measuring forces none.
    const observer = new ResizeObserver(() => {
      if (row instanceof HTMLElement)
        scroller.current?.scrollTo({ top: (step - ROWS_ABOVE) * row.getBoundingClientRect().height });
      observer.disconnect();
    });
    if (row) observer.observe(row);
    return () => observer.disconnect();
  }, [step]);
  const printed = printedTableOf(run.request.text);
  const more = (
    <button type="button" className="link" onClick={() => setFull(true)}>
      {printed ? `Beside the paper's ${printed.name}` : "All digits"}
    </button>
  );
  return (
    <Section title="Iterations" aside={more}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
      <figure className="table-scroll" ref={scroller} tabIndex={0}>
        <table className="table iterations" aria-label="Iterations" onPointerLeave={() => setHover(null)}>
          <thead>
            <tr>
              <SymbolHeader name="k">
                <Term>k</Term>
              </SymbolHeader>
              {columns.map(({ name, tex, kind }) => (
                <SymbolHeader key={name} name={name}>
                  {kind === "variable" ? (
                    <Term tip={`The variable ${name}.`}>{tint("x", tex)}</Term>
                  ) : (
                    <Term>{tex}</Term>
                  )}
                </SymbolHeader>
              ))}
            </tr>
          </thead>
          <tbody>
            {iterates.map((iterate, k) => (
              <tr
                key={k}
                aria-current={k === step ? "step" : undefined}
                data-hover={k === hover || undefined}
                data-step={iterate.step}
                onPointerEnter={() => setHover(k)}
                onClick={() => goToStep(k, iterates.length - 1)}
              >
                <td>{k}</td>
                {columns.map((column) => (
                  <td key={column.name}>{column.cells[k]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </figure>
      <Suspense>{full && <FullTable run={run} printed={printed} onClose={() => setFull(false)} />}</Suspense>
    </Section>
  );
});
