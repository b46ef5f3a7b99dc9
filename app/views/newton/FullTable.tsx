import { Fragment } from "react";
import { DEFAULT_TOLERANCE } from "../../../src/index.ts";
import { EXAMPLES, exampleOf } from "../../state/examples.ts";
import type { Run } from "../../state/run.ts";
import { edit } from "../../state/store.ts";
import { copy } from "../../ui/clipboard.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { SymbolHeader } from "../../ui/SymbolHeader.tsx";
import { Prose, Tex } from "../../ui/Tex.tsx";
import { asPrinted, iterationColumns } from "./iteration-columns.ts";
import type { PrintedTable } from "./printed-tables.ts";

/** Two values that the solver would both take for 0 agree, whatever their rounding. */
function Printed({ text, ours }: { text?: string; ours?: number }) {
  if (!text) return <td className="printed" />;
  const agrees =
    ours !== undefined &&
    (asPrinted(ours) === text || Math.max(Math.abs(ours), Math.abs(Number(text))) < DEFAULT_TOLERANCE);
  return <td className="printed">{agrees || ours === undefined ? text : <mark>{text}</mark>}</td>;
}

/** Every column with the paper's number of digits, beside the paper's own where it has a table. */
export default function FullTable({ run, printed, onClose }: { run: Run; printed?: PrintedTable; onClose(): void }) {
  const all = iterationColumns(run);
  const columns = printed ? printed.columns.flatMap((name) => all.filter((column) => column.name === name)) : all;
  const theirs = printed?.rows.map((row) => row.split(" ")) ?? [];
  const steps = [...Array(Math.max(theirs.length, run.result.iterates.length)).keys()];
  const original = exampleOf(run.request.text) ?? EXAMPLES[0];
  const asText = () =>
    [
      ["k", ...all.map(({ name }) => name)],
      ...run.result.iterates.map((_, k) => [k, ...all.map(({ values }) => values[k])]),
    ]
      .map((row) => row.join("\t"))
      .join("\n");
  return (
    <Dialog title={printed ? `Our run beside the paper's ${printed.name}` : "All digits"} onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
      <figure className="table-scroll full" tabIndex={0}>
        <table className="table" aria-label="All digits">
          <thead>
            <tr>
              <SymbolHeader rowSpan={printed ? 2 : 1} name="k">
                <Tex>k</Tex>
              </SymbolHeader>
              {columns.map(({ name, tex }) => (
                <SymbolHeader key={name} colSpan={printed ? 2 : 1} name={name}>
                  <Tex>{tex}</Tex>
                </SymbolHeader>
              ))}
            </tr>
            {printed && (
              <tr>
                {columns.map(({ name }) => (
                  <Fragment key={name}>
                    <th scope="col">computed</th>
                    <th scope="col" className="printed">
                      the paper's
                    </th>
                  </Fragment>
                ))}
              </tr>
            )}
          </thead>
          <tbody>
            {steps.map((k) => (
              <tr key={k}>
                <td>{k}</td>
                {columns.map(({ name, values }, i) => (
                  <Fragment key={name}>
                    <td>{k < values.length && asPrinted(values[k])}</td>
                    {printed && <Printed text={theirs[k]?.[i]} ours={values[k]} />}
                  </Fragment>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </figure>
      {printed && <p>Printed values that differ from ours are marked, unless both are below {DEFAULT_TOLERANCE}.</p>}
      {printed?.notes.map((note) => (
        <p key={note}>
          <Prose>{note}</Prose>
        </p>
      ))}
      <div className="actions">
        {printed && original.doc.model !== run.request.text && (
          <button type="button" className="button primary" onClick={() => edit({ model: original.doc.model })}>
            Return to the paper's data and start
          </button>
        )}
        <button type="button" className="button" onClick={() => copy(asText(), "The table")}>
          Copy ours
        </button>
      </div>
    </Dialog>
  );
}
