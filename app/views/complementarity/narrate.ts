import { isDegenerate } from "../../../src/index.ts";
import { caseInWords, caseTex } from "./cases.ts";
import type { Solution } from "./solution.ts";

/**
 * One sentence about the block in the picture, else about the first degenerate one, else about how to make one.
 * @param point LaTeX for the point that the case map is drawn for.
 */
export function narrate({ model, kkt, proven }: Solution, shown: number | null, point: string | null): string {
  const { cones } = model.problem;
  if (cones.length === 0) return "This problem has no cone, so there is no complementarity to lose.";
  if (proven) return `The problem is ${proven}, so no block has a case.`;
  if (!kkt) return "No KKT point was found for these data, so no block has a case.";
  const { blocks } = kkt.analysis;
  const degenerate = blocks.findIndex(isDegenerate);
  const block = shown ?? (degenerate >= 0 ? degenerate : blocks.length === 1 ? 0 : null);
  const advice = point ? ` Drag $${point}$ onto an amber line to break it.` : "";
  if (block === null) return `Strict complementarity holds in all ${blocks.length} blocks.${advice}`;
  const name = `$${caseTex(blocks[block])}$`;
  const opening = cones.length > 1 ? `Block ${block + 1} is in ${name}` : `Case ${name}`;
  return `${opening}: ${caseInWords(blocks[block], cones[block])}${shown !== null && blocks.length > 1 ? " here" : ""}.`;
}
