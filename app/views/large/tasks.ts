import {
  analyse,
  encodeLink,
  InputError,
  type Result,
  type SolveOptions,
  sparsityOfW,
  verdict,
} from "../../../src/index.ts";
import { problemOf } from "../../worker/problem-of.ts";

interface Solved {
  readonly text: string;
  readonly result: Result;
}

export const largeTasks = {
  certify({ text, result }: Solved) {
    const problem = problemOf(text);
    const analysis = analyse(problem, result, { certify: true });
    return { analysis, verdict: verdict(problem, result, analysis) };
  },
  sparsity: ({ text, result, side, tie }: Solved & { readonly side: number; readonly tie: SolveOptions["tie"] }) =>
    sparsityOfW(problemOf(text), result, side, tie),
  /** Why no link can hold this text, if none can. */
  linkRefusal(text: string): string | null {
    try {
      encodeLink({ model: text });
      return null;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  },
};
