import type { Element } from "../cone/subdifferential.ts";
import type { Point, Problem } from "../problem/problem.ts";
import { newtonMatrix } from "../problem/residual.ts";
import { isLarge } from "../problem/shape.ts";
import { residualAt } from "./analyse.ts";
import { isDegenerate, zeroLevels } from "./cases.ts";
import { blocksAt, type Extreme } from "./partition.ts";
import { type Conditioning, conditioning } from "./spectrum.ts";

/** One W of the B-subdifferential at a KKT point. */
export interface Choice extends Conditioning {
  /** Which end of its B-subdifferential each of the `degenerate` blocks takes. */
  readonly ends: Extreme[];
  /** V for every cone, as `newtonMatrix` takes it. */
  readonly elements: Element[];
}

export interface Choices {
  /** The blocks that have a choice, counted from 0. */
  readonly degenerate: number[];
  /** The largest V comes first and the smallest last. */
  readonly choices: Choice[];
  /** False where there are more: too many to list, or the whole family at an apex. */
  readonly complete: boolean;
}

/** Up to this many degenerate blocks every combination is listed; with more, the two extremes. */
const MOST_BLOCKS_COMBINED = 4;

/** σ_min(W) over the choices of V in Lemma 3.7. Null for a large problem, whose W is never formed. */
export function choicesOfW(problem: Problem, point: Point): Choices | null {
  if (isLarge(problem)) return null;
  const blocks = blocksAt(problem, point, zeroLevels(problem, point, residualAt(problem, point)));
  const degenerate = blocks.flatMap((block, i) => (isDegenerate(block.case) ? [i] : []));
  const combined = degenerate.length <= MOST_BLOCKS_COMBINED;
  const choices = Array.from({ length: combined ? 2 ** degenerate.length : 2 }, (_, bits): Choice => {
    const ends = degenerate.map((_, k) => ((bits >> (combined ? k : 0)) & 1 ? "smallest" : "largest"));
    const elements = blocks.map((block, i) => block[ends[degenerate.indexOf(i)] ?? "largest"]);
    return { ends, elements, ...conditioning(newtonMatrix(problem, point, elements)) };
  });
  return { degenerate, choices, complete: combined && !blocks.some((block) => block.case === "00" && block.size > 1) };
}
