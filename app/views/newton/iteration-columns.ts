import type { Iterate } from "../../../src/index.ts";
import type { Run } from "../../state/run.ts";
import { variablesAt } from "./course.ts";

/** A column of the paper's tables. */
export interface Column {
  /** Plain text. A variable's is its name. */
  readonly name: string;
  readonly tex: string;
  readonly kind: "norm" | "variable";
  readonly values: readonly number[];
}

/** Seven digits and a two-digit exponent, as the paper prints. */
export const asPrinted = (value: number): string => value.toExponential(6).replace(/e([+-])(\d)$/, "e$10$2");

const NORMS = [
  ["stationarity", "\\|\\nabla f-A^\\top\\mu-\\lambda\\|"],
  ["feasibility", "\\|Ax-b\\|"],
  ["complementarity", "\\|\\phi\\|"],
] as const satisfies [keyof Iterate, string][];

/** ‖M‖, the written variables, and the norms of M's three rows. */
export function iterationColumns({ result: { iterates }, model }: Run): Column[] {
  const rows = iterates.map(({ x }) => (model && x ? variablesAt(model, x) : []));
  const norm = (name: "residual" | (typeof NORMS)[number][0], tex: string): Column => {
    return { name, tex, kind: "norm", values: iterates.map((iterate) => iterate[name]) };
  };
  return [
    norm("residual", "\\|M\\|"),
    ...(model?.variables ?? []).map(
      ({ name, latex }, i): Column => ({ name, tex: latex, kind: "variable", values: rows.map((row) => row[i]) }),
    ),
    ...NORMS.map(([name, tex]) => norm(name, tex)),
  ];
}
