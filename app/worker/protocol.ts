import type { Failure } from "../state/reading.ts";
import type { TASKS } from "./tasks.ts";

type Tasks = typeof TASKS;
export type TaskName = keyof Tasks;
export type Input<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type Output<Name extends TaskName> = ReturnType<Tasks[Name]>;
export type Progress<Name extends TaskName> =
  Parameters<Tasks[Name]> extends [unknown, (progress: infer P) => void] ? P : never;

export interface Request {
  readonly task: TaskName;
  readonly input: unknown;
}

export type Reply =
  | { readonly kind: "ready" }
  | { readonly kind: "progress"; readonly progress: unknown }
  | { readonly kind: "result"; readonly output: unknown }
  | { readonly kind: "failure"; readonly failure: Failure };
