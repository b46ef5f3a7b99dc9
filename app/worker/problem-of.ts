import { type Problem, readProblem } from "../../src/index.ts";

let last: { text: string; problem: Problem } | null = null;

/** The tasks that follow a run ask about the same text, which may take long to read. */
export function problemOf(text: string): Problem {
  if (last?.text !== text) last = { text, problem: readProblem(text) };
  return last.problem;
}
