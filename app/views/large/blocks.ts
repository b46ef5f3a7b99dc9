import { type Analysis, isDegenerate } from "../../../src/index.ts";
import { caseInWords, caseTex } from "../complementarity/cases.ts";

/** The index of the largest score. */
const best = (scores: readonly number[]) => scores.reduce((top, score, i) => (score > scores[top] ? i : top), 0);

/** The block with most to see: a cone before a half-line, then a degenerate one, then x* and λ* most alike in size. */
export function firstShown(cones: readonly number[], { blocks, spectralValues }: Analysis): number {
  return best(
    spectralValues.map(([lower, upper], i) => {
      const balance = blocks[i] === "B" ? Math.min(-lower / upper, upper / -lower) : 0;
      return 4 * Math.min(cones[i], 3) + (isDegenerate(blocks[i]) ? 2 : balance);
    }),
  );
}

/** The block that is nearest to losing strict complementarity, or the first that has lost it. */
export const closestCall = ({ margins }: Analysis): number => best(margins.map((margin) => -margin));

/** η₁ and η₂ of each block, with what counts as zero made 0. */
export const exactValues = ({ spectralValues, zero }: Analysis): (readonly [number, number])[] =>
  spectralValues.map((pair) => pair.map((eta) => (eta > zero.x || eta < -zero.lambda ? eta : 0)) as [number, number]);

export const narrate = (cones: readonly number[], { blocks }: Analysis, block: number): string =>
  `Block ${block + 1} is in $${caseTex(blocks[block])}$: ${caseInWords(blocks[block], cones[block])} here.`;
