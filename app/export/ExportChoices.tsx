import { useState } from "react";
import { titleOf } from "../state/examples.ts";
import { useRun } from "../state/run.ts";
import { useDoc } from "../state/store.ts";
import { exportables } from "../ui/exportable.ts";
import { DrawingExport } from "./DrawingExport.tsx";
import { TableExport } from "./TableExport.tsx";
import "./export.css";

/** The stage's picture comes before the plots. */
const drawingsOnPage = () => new Map([...exportables].sort(([, a], [, b]) => Number(!a.space) - Number(!b.space)));

export default function ExportChoices() {
  const [drawings] = useState(drawingsOnPage);
  const view = useDoc((doc) => doc.view);
  const solved = useRun();
  const run = view === "projection" ? null : solved;
  const title = run ? titleOf(run.request.text) || "Cone program" : "Projection";
  const steps = view === "newton" && run?.model ? run.result.iterates.length : 0;
  return (
    <div className="export">
      {drawings.size > 0 && <DrawingExport {...{ title, drawings, steps }} />}
      {run && <TableExport {...{ title, run }} />}
      {drawings.size === 0 && !run && <p>There is nothing to export until a problem has been solved.</p>}
    </div>
  );
}
