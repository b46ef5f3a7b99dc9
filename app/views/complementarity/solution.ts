import { useMemo, useRef } from "react";
import { type Analysis, blockOffsets, type Model, type Result } from "../../../src/index.ts";
import { readableModel } from "../../state/reading.ts";
import { quickLane, type Run } from "../../state/run.ts";
import type { RunReply, RunRequest } from "../../worker/run-task.ts";
import { useTask } from "../../worker/use-task.ts";

export interface Kkt {
  readonly result: Result;
  readonly analysis: Analysis;
  /** x* with what counts as zero made 0, so that no picture frames itself on rounding errors. */
  readonly x: readonly number[];
  /** Each cone's part of it, and likewise of λ*. */
  readonly pairs: readonly { readonly x: number[]; readonly lambda: number[] }[];
}

/** What the view shows. All of it belongs to one text. */
export interface Solution {
  readonly text: string;
  readonly model: Model;
  /** Null where no method finds a KKT point. The data can still be dragged back. */
  readonly kkt: Kkt | null;
  /** Why there is none, where the run's own certificate says so. */
  readonly proven?: "infeasible" | "unbounded";
  /** Whether it comes from another method than the document's, whose run failed. */
  readonly borrowed: boolean;
}

function solutionOf(text: string, model: Model, { result, analysis }: RunReply, borrowed: boolean): Solution {
  if (!analysis)
    return { text, model, kkt: null, proven: borrowed ? undefined : result.certificate?.kind, borrowed: false };
  const offsets = blockOffsets(model.problem);
  const [x, lambda] = (["x", "lambda"] as const).map((side) =>
    Array.from(result[side], (entry) => (Math.abs(entry) > analysis.zero[side] ? entry : 0)),
  );
  const pairs = model.problem.cones.map((size, i) => ({
    x: x.slice(offsets[i], offsets[i] + size),
    lambda: lambda.slice(offsets[i], offsets[i] + size),
  }));
  return { text, model, kkt: { result, analysis, x, pairs }, borrowed };
}

function secondAttempt(run: Run | null): RunRequest | null {
  if (!run?.model || run.analysis || run.result.certificate) return null;
  return { text: run.request.text, options: { method: run.convex ? "auto" : "safeguarded" } };
}

/** The run's KKT point or, where the run fails, one that a sturdier method finds. Until then the last one stays. */
export function useSolution(run: Run | null): Solution | null {
  const request = useMemo(() => secondAttempt(run), [run]);
  const answer = useTask(quickLane, "run", request);
  const last = useRef<{ solution: Solution | null; answer: typeof answer }>({ solution: null, answer: null });
  return useMemo(() => {
    const { current } = last;
    if (run?.model && !request) current.solution = solutionOf(run.request.text, run.model, run, false);
    else if (answer && answer !== current.answer) {
      const model = readableModel(answer.input.text);
      current.solution = model && solutionOf(answer.input.text, model, answer.output, true);
      current.answer = answer;
    }
    return current.solution;
  }, [run, request, answer]);
}
