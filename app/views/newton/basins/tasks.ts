import { basinRows, type PlainPoint, type StartSheet, solve } from "../../../../src/index.ts";
import { problemOf } from "../../../worker/problem-of.ts";
import type { RunRequest } from "../../../worker/run-task.ts";

interface BandRequest extends RunRequest {
  readonly sheet: StartSheet;
  readonly size: number;
  readonly rows: readonly [number, number];
}

export const basinsTasks = {
  basinBand: ({ text, options, sheet, size, rows }: BandRequest) =>
    basinRows(problemOf(text), options, sheet, size, rows),
  preview: ({ text, options, start }: RunRequest & { readonly start: PlainPoint }) =>
    solve(problemOf(text), { ...options, start }),
};
