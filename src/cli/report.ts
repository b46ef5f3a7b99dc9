import type { Analysis, Verdict } from "../analysis/index.ts";
import { type Problem, variableValue } from "../problem/problem.ts";
import type { Iterate, Result } from "../solve/result.ts";

/** With more variables than this the table would not fit a terminal, and shows the residuals alone. */
const MOST_COLUMNS = 3;
/** Longer lists of variables and blocks are left to `--json`. */
const MOST_LISTED = 20;
/** A certificate is checked to about 1e-8 of its largest entry. */
const RAY_DECIMALS = 8;
const LINE_WIDTH = 100;

type Column = readonly [heading: string, cell: (iterate: Iterate, k: number) => string];

/** The iterates as the paper tabulates them, the verdict, and what was found. */
export function report(problem: Problem, result: Result, analysis: Analysis | null, verdict: Verdict): string {
  const facts = [["status", result.status], ...(analysis ? findings(result, analysis) : [])];
  const sections = [
    table(problem, result.iterates),
    `${verdict.headline}\n${wrap(verdict.detail)}${analysis?.unchecked === "on-request" ? "\nAdd --certify to check it." : ""}`,
    aligned(facts, "left"),
  ];
  if (analysis) sections.push(variableList(Object.entries(result.variables)));
  if (result.certificate?.kind === "unbounded") sections.push(ray(problem, result.certificate.direction));
  return sections.filter(Boolean).join("\n\n");
}

/** As the paper prints numbers: 1.020784e+02. */
export function scientific(value: number): string {
  return value.toExponential(6).replace(/e([+-])(\d)$/, "e$10$2");
}

function table({ variables, b }: Problem, iterates: readonly Iterate[]): string {
  const shown = variables.length <= MOST_COLUMNS && iterates[0]?.x ? variables : [];
  const feasibility: Column = ["‖Ax-b‖", (iterate) => scientific(iterate.feasibility)];
  const columns: Column[] = [
    ["k", (_, k) => String(k)],
    ["‖M(z)‖", ({ residual }) => scientific(residual)],
    ...shown.map((variable): Column => [variable.name, ({ x = [] }) => scientific(variableValue(variable, x))]),
    [b.length > 0 ? "‖∇f-Aᵀμ-λ‖" : "‖∇f-λ‖", ({ stationarity }) => scientific(stationarity)],
    ...(b.length > 0 ? [feasibility] : []),
    ["‖φ(x,λ)‖", ({ complementarity }) => scientific(complementarity)],
    ["step", ({ step }) => step],
  ];
  const rows = iterates.map((iterate, k) => columns.map(([, cell]) => cell(iterate, k)));
  return aligned([columns.map(([heading]) => heading), ...rows], "right");
}

function findings({ objective, residual }: Result, { blocks, rowRank, secondOrder, conditions }: Analysis): string[][] {
  const counts = [...new Set(blocks)].map((name) => `${name}: ${blocks.filter((block) => block === name).length}`);
  const holds = (condition: boolean | null) => (condition === null ? "is unchecked" : condition ? "holds" : "fails");
  return [
    ["objective", rounded(objective)],
    ["residual", scientific(residual)],
    ["blocks", (blocks.length <= MOST_LISTED ? blocks : counts).join(", ")],
    ["conditions", conditions ? `(a) ${holds(rowRank)}, (${conditions.second.condition}) ${holds(secondOrder)}` : ""],
  ].filter(([, value]) => value !== "");
}

/** Names the variables that run away, which is how a missing bound or a misspelt name is found. */
function ray({ variables }: Problem, direction: readonly number[]): string {
  const values = variables.map((variable) => variableValue(variable, direction));
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const entries = variables
    .map(({ name }, k): [string, number] => [name, Number((values[k] / largest).toFixed(RAY_DECIMALS))])
    .filter(([, value]) => Math.abs(value) > 0);
  return `The ray's direction:\n${variableList(entries)}`;
}

function variableList(entries: readonly [string, number][]): string {
  // Beside the largest variable, anything below this is what rounding has left of a zero.
  const noise = Number.EPSILON * entries.reduce((largest, [, value]) => Math.max(largest, Math.abs(value)), 0);
  const lines = entries
    .slice(0, MOST_LISTED)
    .map(([name, value]) => [name, rounded(Math.abs(value) < noise ? 0 : value)]);
  const rest = entries.length > MOST_LISTED ? `\n… and ${entries.length - MOST_LISTED} more, which --json prints.` : "";
  return aligned(lines, "left") + rest;
}

/** The digits that the default tolerance vouches for. */
function rounded(value: number): string {
  return String(Number(value.toPrecision(12)));
}

function aligned(rows: readonly (readonly string[])[], side: "left" | "right"): string {
  const widths = (rows[0] ?? []).map((_, j) => rows.reduce((width, row) => Math.max(width, row[j].length), 0));
  const pad = (cell: string, j: number) => (side === "left" ? cell.padEnd(widths[j]) : cell.padStart(widths[j]));
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** Breaks between sentences and clauses only, so that a phrase can be searched for. */
function wrap(text: string): string {
  const lines: string[] = [];
  for (const clause of text.split(/(?<=[.,:;]) /)) {
    const fits = lines.length > 0 && lines[lines.length - 1].length + clause.length < LINE_WIDTH;
    if (fits) lines[lines.length - 1] += ` ${clause}`;
    else lines.push(clause);
  }
  return lines.join("\n");
}
