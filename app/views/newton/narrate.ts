import { type Region, spectral } from "../../../src/index.ts";
import { tint } from "../../figure/palette.ts";
import { superscript } from "../../figure/trail.ts";
import { texNumber } from "../../ui/numbers.ts";
import { type Course, exactDifference, regionAt } from "./course.ts";

export interface Narration {
  readonly text: string;
  readonly cite: string;
}

const K = "$\\mathcal K$";
const POLAR = "$-\\mathcal K$";

const ENDINGS: Partial<Record<Course["result"]["status"], Narration>> = {
  singular: { text: "$W$ is singular, so Newton's equation gives no next iterate.", cite: "Proposition 3.2" },
  cycling: {
    text: "the run is back at an earlier iterate, and would go round for ever.",
    cite: "Theorem 3.9 is only local",
  },
  diverged: { text: "the iterates have run off towards infinity.", cite: "Theorem 3.9 is only local" },
  "not-finite": { text: "the objective or a derivative is not finite here.", cite: "Theorem 3.1 needs a smooth f" },
  infeasible: { text: "the multipliers prove that no point meets all the constraints.", cite: "Farkas's lemma" },
  unbounded: { text: "the run has found a feasible ray along which the objective never stops improving.", cite: "" },
};

function regionClause(where: Region, s: readonly number[], largest: boolean): Narration {
  switch (where) {
    case "inside":
      return { text: `lies inside ${K}, so $V=I$.`, cite: "Lemma 2.5" };
    case "polar":
      return { text: `lies inside ${POLAR}, so $V=0$.`, cite: "Lemma 2.5" };
    case "between": {
      const { lower, upper } = spectral(s);
      const values = ["0", ...(s.length > 2 ? [texNumber(upper / (upper - lower))] : []), "1"];
      const list = values.map((value) => `$${tint("eigen", value)}$`).join(", ");
      return { text: `lies between ${K} and ${POLAR}, so $V$ has eigenvalues ${list}.`, cite: "Lemma 2.7" };
    }
    case "boundary":
      return {
        text: `lies on the surface of ${K}, a kink; the tie rule takes ${largest ? "$V=I$" : "the smaller $V$"}.`,
        cite: "Lemma 2.6 (b)",
      };
    case "polar-boundary":
      return {
        text: `lies on the surface of ${POLAR}, a kink; the tie rule takes ${largest ? "the $V$ of rank one" : "$V=0$"}.`,
        cite: "Lemma 2.6 (c)",
      };
    case "apex":
      return { text: `is at the apex, a kink; the tie rule takes $V=${largest ? "I" : "0"}$.`, cite: "Lemma 2.6 (d)" };
  }
}

const SHORT: Record<Region, string> = {
  inside: `inside ${K}`,
  polar: `inside ${POLAR}`,
  between: `between ${K} and ${POLAR}`,
  boundary: "on a kink",
  "polar-boundary": "on a kink",
  apex: "on a kink",
};

/** Across all blocks, what matters is whether any s has changed its region, and with it the formula for V. */
function overview(course: Course, step: number, s: string): Narration {
  const blocks = [...course.cones.keys()];
  const now = (block: number) => regionAt(course, block, step);
  if (blocks.length === 0)
    return { text: "with no cone, this is Newton's method for a smooth system.", cite: "Equation (6)" };
  if (step === 0) {
    return course.iterates[1]?.step === "interior"
      ? { text: "the interior-point method starts inside the cones.", cite: "" }
      : { text: "the start. Each step solves $W\\,\\Delta z=-M(z)$.", cite: "Equation (6)" };
  }
  if (course.analysis && step === course.iterates.length - 1) {
    const kink = blocks.find((block) => SHORT[now(block)] === SHORT.apex);
    return kink === undefined
      ? { text: `a KKT point, and no ${s} lies on a kink, so $M$ is smooth here.`, cite: "Lemma 3.4" }
      : {
          text: `a KKT point where ${s} of block ${kink + 1} lies on a kink, so $M$ is not smooth here.`,
          cite: "Lemma 3.7",
        };
  }
  if (course.iterates[step].step === "interior")
    return { text: "$x$ and $\\lambda$ stay inside the cones, and aim at a smaller $x\\circ\\lambda$.", cite: "" };
  const crossed = blocks.find((block) => now(block) !== regionAt(course, block, step - 1));
  return crossed === undefined
    ? { text: `${s} keeps its region in every block, so $V$ keeps its formula.`, cite: "Lemma 2.5" }
    : {
        text: `${s} of block ${crossed + 1} now lies ${SHORT[now(crossed)]}, so $V$ changes its formula.`,
        cite: "Lemma 2.5",
      };
}

/** The sentence for a step, about one block or about all. */
export function narrate(course: Course, step: number, block: number | null): Narration {
  const { iterates, result, analysis, request } = course;
  const how = { start: "", newton: "", smoothed: ", smoothed", interior: ", interior" }[iterates[step].step];
  const s = `$${tint("s", `s^${superscript(step, iterates.length, analysis !== null)}`)}$`;
  let clause = step === iterates.length - 1 ? ENDINGS[result.status] : undefined;
  if (!clause && block !== null) {
    const largest = request.options.tie !== "smallest";
    const { text, cite } = regionClause(regionAt(course, block, step), exactDifference(course, block, step), largest);
    clause = { text: `${s} ${text}`, cite };
  }
  const { text, cite } = clause ?? overview(course, step, s);
  return { text: `Step ${step}${how}: ${text}`, cite };
}
