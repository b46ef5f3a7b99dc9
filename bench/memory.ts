import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export type Subject = { readonly file: string } | { readonly circle: number };

/** In bytes. */
export interface Memory {
  /** The resident size of the whole process at its largest: Node, the TypeScript loader and reading included. */
  readonly peak: number;
  /** The heap and the buffers that the solver and its result still hold after a collection. */
  readonly held: number;
}

/** Solves once in a new process, where no earlier work has raised the peak. */
export function measureMemory(subject: Subject): Memory {
  const child = fileURLToPath(new URL("memory-child.ts", import.meta.url));
  const flags = [...process.execArgv, "--expose-gc"];
  return JSON.parse(execFileSync(process.execPath, [...flags, child, JSON.stringify(subject)], { encoding: "utf8" }));
}
