import { useMemo, useState } from "react";
import type { Run } from "../state/run.ts";
import { Chip } from "../ui/Chip.tsx";
import { Tex } from "../ui/Tex.tsx";
import { type Column, iterationColumns } from "../views/newton/iteration-columns.ts";
import { fileStem } from "./download.ts";
import { SaveButton } from "./SaveButton.tsx";
import { saveText } from "./save.ts";
import { csvTable, latexTable } from "./tables.ts";

/** The paper's tables show three variables. The CSV has them all. */
const VARIABLES = { chosen: 3, offered: 12 };

export function TableExport({ title, run }: { title: string; run: Run }) {
  const all = useMemo(() => iterationColumns(run), [run]);
  const rank = (column: Column) => all.filter(({ kind }) => kind === "variable").indexOf(column);
  const offered = all.filter((column) => rank(column) < VARIABLES.offered);
  const [switched, setSwitched] = useState<readonly string[]>([]);
  const isChosen = (column: Column) => {
    const atFirst =
      column.kind === "variable"
        ? rank(column) < VARIABLES.chosen
        : column.name === "feasibility" && column.values.some(Boolean);
    return column === all[0] || atFirst !== switched.includes(column.tex);
  };
  const toggle = (tex: string) =>
    setSwitched(switched.includes(tex) ? switched.filter((other) => other !== tex) : [...switched, tex]);
  const stem = fileStem(title, "iterations");
  const saveLatex = () =>
    saveText(`${stem}.tex`, latexTable(offered.filter(isChosen), { title, stem }), "application/x-tex");
  return (
    <section className="dialog-part">
      <h3>Table of iterations</h3>
      <p className="note">CSV has every column and digit. LaTeX has the paper's format, with the residual and:</p>
      <fieldset className="chips" aria-label="Columns of the LaTeX table">
        {offered.slice(1).map((column) => (
          <Chip key={column.tex} aria-label={column.name} on={isChosen(column)} onClick={() => toggle(column.tex)}>
            <Tex>{column.tex}</Tex>
          </Chip>
        ))}
      </fieldset>
      <div className="actions">
        <SaveButton save={() => saveText(`${stem}.csv`, csvTable(all), "text/csv")}>CSV</SaveButton>
        <SaveButton save={saveLatex}>LaTeX</SaveButton>
      </div>
    </section>
  );
}
