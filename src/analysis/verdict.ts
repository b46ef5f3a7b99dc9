import { isConvex } from "../problem/objective.ts";
import type { Problem } from "../problem/problem.ts";
import type { Result, Status } from "../solve/result.ts";
import type { Analysis } from "./analyse.ts";
import { isDegenerate } from "./cases.ts";

export interface Verdict {
  /** `degenerate` also covers a KKT point that is inexact, has a singular W, or is not known to be optimal. */
  readonly tone: "good" | "degenerate" | "bad";
  readonly headline: string;
  readonly detail: string;
}

/** Beyond this many, blocks are counted and not named. */
const MOST_BLOCKS_NAMED = 4;

/** A run that was stopped sooner says nothing about the problem or the method. */
const FEW_STEPS = 20;

const steps = (count: number) => `${count} ${count === 1 ? "step" : "steps"}`;

const wordsFor = ({ sense }: Problem) =>
  sense === "maximize"
    ? { optimiser: "maximiser", shape: "concave", improves: "rises" }
    : { optimiser: "minimiser", shape: "convex", improves: "falls" };

/** How a run ended, in plain words that claim only what was checked. */
export function verdict(problem: Problem, result: Result, analysis: Analysis | null): Verdict {
  const { status } = result;
  if (status !== "solved" && status !== "approximate") {
    const [headline, detail] = failure(problem, result, status);
    return { tone: "bad", headline, detail };
  }
  const count = result.iterates.length - 1;
  const when = count > 0 ? `in ${steps(count)}` : "at the start";
  const optimal = analysis
    ? ["global-minimiser", "strict-local-minimiser"].includes(analysis.nature)
    : isConvex(problem);
  const exact = status === "solved";
  const headline = optimal
    ? `Solved ${exact ? "" : "approximately "}${when}.`
    : `Reached ${exact ? "a" : "an approximate"} KKT point ${when}.`;
  const sentences = exact
    ? []
    : [
        `‖M‖ stopped at ${result.residual.toExponential(1)}, short of the tolerance at this problem's scale, and what follows holds to that accuracy.`,
      ];
  if (analysis) sentences.push(`${nature(problem, analysis)}, and ${complementarity(analysis)}.`, theorem(analysis));
  else sentences.push("The KKT conditions hold; the point was not analysed further.");
  const regular = exact && optimal && (!analysis || (analysis.strictlyComplementary && !analysis.singular));
  const tone = analysis?.nature === "not-a-minimiser" ? "bad" : regular ? "good" : "degenerate";
  return { tone, headline, detail: sentences.join(" ") };
}

function nature(problem: Problem, analysis: Analysis): string {
  const { optimiser, improves } = wordsFor(problem);
  switch (analysis.nature) {
    case "global-minimiser":
      return `The point is ${analysis.secondOrder ? "the only" : "a global"} ${optimiser}`;
    case "strict-local-minimiser":
      return `The point is a strict local ${optimiser}`;
    case "not-a-minimiser":
      return `This KKT point is not a ${optimiser}, as the objective ${improves} along a feasible curve through it`;
    case "uncertified":
      return `This KKT point is not certified as a ${optimiser}`;
  }
}

function complementarity({ blocks }: Analysis): string {
  const named = blocks.flatMap((block, i) => (isDegenerate(block) ? [`${i + 1} (${block})`] : []));
  if (named.length === 0)
    return `strict complementarity holds${blocks.length > 0 ? "" : " trivially, as there is no cone"}`;
  const fails = "strict complementarity fails in";
  if (named.length === 1) return `${fails} block ${named[0]}`;
  if (named.length > MOST_BLOCKS_NAMED) return `${fails} ${named.length} of ${blocks.length} blocks`;
  return `${fails} blocks ${named.slice(0, -1).join(", ")} and ${named.at(-1)}`;
}

function theorem({ conditions, unchecked, rowRank, secondOrder, singular, strictlyComplementary }: Analysis): string {
  const name = `Theorem ${strictlyComplementary ? "3.5" : "3.8"}`;
  if (!conditions) {
    if (unchecked === "too-large") return `The problem is too large to check the conditions of ${name}.`;
    if (unchecked === "on-request") return `On a problem this large, ${name} is checked only on request.`;
    return `The point is too inexact to check the conditions of ${name}: the tolerance is loose for these data, or the optimum or its multipliers are not attained.`;
  }
  if (rowRank && secondOrder) {
    return strictlyComplementary
      ? `W is nonsingular (${name}), so Newton's method converges quadratically nearby.`
      : `Every W is nonsingular (${name}), so Newton's method still converges quadratically nearby.`;
  }
  const second = `(${conditions.second.condition})`;
  const broken =
    rowRank || secondOrder
      ? `Condition ${rowRank ? second : "(a)"} of ${name} does not hold`
      : `Conditions (a) and ${second} of ${name} do not hold`;
  if (singular === null) return `${broken}, so fast convergence is not certified.`;
  if (!singular) return `${broken}; W is nonsingular all the same, so Newton's method is drawn to this point.`;
  return `${broken}: W is singular${strictlyComplementary ? "" : " for some choice of V"}, so fast convergence is not certified.`;
}

function failure(problem: Problem, result: Result, status: Exclude<Status, "solved" | "approximate">): string[] {
  const count = result.iterates.length - 1;
  const after = count > 0 ? `after ${steps(count)}` : "at the start";
  const residual = `‖M‖ = ${result.residual.toExponential(1)}`;
  const { shape, improves } = wordsFor(problem);
  const remedy = result.iterates.some(({ step }) => step === "smoothed" || step === "interior")
    ? isConvex(problem)
      ? "The problem may be infeasible, unbounded or badly scaled."
      : `The objective is not known to be ${shape}: another start may do better, or there may be no KKT point.`
    : "Newton's method is only local: try a start nearer the solution, or the safeguarded method.";
  switch (status) {
    case "infeasible":
      return [
        "The problem is infeasible.",
        "No point meets all the constraints: a combination of the equations contradicts the cones, and that proof was checked.",
      ];
    case "unbounded":
      return [
        "The problem is unbounded.",
        `The objective ${improves} without limit along a ray of feasible points, and that ray was checked.`,
      ];
    case "singular":
      return [`W is singular ${after}.`, `The Newton equation has no unique solution, so there is no step. ${remedy}`];
    case "cycling":
      return [
        result.period ? `The iterates cycle every ${steps(result.period)}.` : "The iterates cycle.",
        `The run has come back to an earlier iterate and would repeat itself for ever. ${remedy}`,
      ];
    case "diverged":
      return [`Diverged ${after}.`, `The iterates grow without bound. ${remedy}`];
    case "stalled":
      return [`Stalled ${after}.`, `No step makes progress from ${residual}. ${remedy}`];
    case "not-finite":
      return [
        `The numbers are not finite ${after}.`,
        "The objective or a derivative overflows or is undefined at this point. Try a start well inside its domain.",
      ];
    case "iteration-limit":
      return [
        `Not solved in ${steps(count)}.`,
        `The limit on steps was reached at ${residual}. ${count < FEW_STEPS ? "Allow more steps." : remedy}`,
      ];
  }
}
