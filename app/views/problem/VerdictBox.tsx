import { memo } from "react";
import type { Method } from "../../../src/index.ts";
import { type Run, useRunStore } from "../../state/run.ts";
import { long } from "../../ui/numbers.ts";
import { chooseMethod } from "./choose-method.ts";

/** The method to try when this one has failed. */
function remedy({ result, request, convex }: Run): { method: Method; label: string } | null {
  if (["solved", "approximate", "infeasible", "unbounded"].includes(result.status)) return null;
  if (request.options.method === "newton") return { method: "safeguarded", label: "Go on safeguarded" };
  return convex && request.options.method !== "auto" ? { method: "auto", label: "Try the automatic method" } : null;
}

const asSentence = (text: string) => text.replace(/^line /, "Line ").replace(/[^.?]$/, "$&.");

/** How the run ended. The page has one, and screen readers hear it change. */
export const VerdictBox = memo(function VerdictBox({ run }: { run: Run | null }) {
  const failure = useRunStore((state) => state.failure);
  const next = run && !failure && remedy(run);
  return (
    <div className={`verdict ${failure ? "bad" : (run?.verdict.tone ?? "")}`} data-section="verdict">
      <p role="status">
        {failure ? (
          <>
            <strong>{failure.line ? "The problem cannot be read." : "There is no new result."}</strong>{" "}
            {asSentence(failure.message)}
            {run && " The last good picture stays."}
          </>
        ) : run ? (
          <>
            <strong>{run.verdict.headline}</strong> {run.verdict.detail}
          </>
        ) : (
          "Solving…"
        )}
      </p>
      {run?.analysis && !failure && (
        <span data-tip="The value of the objective, as it was written, at this point.">
          Objective <strong>{long(run.objective)}</strong>
        </span>
      )}
      {next && (
        <button type="button" className="button" onClick={() => chooseMethod(next.method)}>
          {next.label}
        </button>
      )}
    </div>
  );
});
