import { cpus, totalmem } from "node:os";

/** One line of the summary. */
export interface Finding {
  readonly measure: string;
  readonly goal: string;
  readonly measured: string;
  readonly met: boolean;
}

/** What a section of the benchmark hands back. */
export interface Report {
  readonly title: string;
  /** How the figures were taken, or why there are none. */
  readonly method: string;
  /** The first row is the heading. */
  readonly table: string[][];
  readonly findings: Finding[];
}

export function markdownTable([heading, ...rows]: string[][]): string {
  if (!heading) return "";
  return [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function hardware(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${cpus()[0].model}, ${cpus().length} cores, ${memory}, ${process.platform}, Node ${process.versions.node}`;
}

const digits = (value: number, count: number) => Number(value.toPrecision(count)).toLocaleString("en");

export const formatTime = (ms: number) => (ms < 1 ? `${digits(1000 * ms, 3)} µs` : `${digits(ms, 3)} ms`);
export const formatRatio = (ratio: number) => `${digits(ratio, 3)}×`;
export const formatError = (error: number) => (error === 0 ? "0" : error.toExponential(1));
export const formatBytes = (bytes: number) => `${digits(bytes / 1e6, 3)} MB`;
