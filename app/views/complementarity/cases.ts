import { type BlockCase, isDegenerate } from "../../../src/index.ts";

interface CaseFacts {
  /** Where x* and λ* lie. */
  readonly x: "int" | "bd" | "0";
  readonly lambda: "int" | "bd" | "0";
  /** The same in words, and for a half-line where they differ: its apex is a tight inequality. */
  readonly meaning: string;
  readonly onHalfLine?: string;
}

/** Lemma 3.3, in its order: strict complementarity holds in the first three. */
export const CASES: ReadonlyMap<BlockCase, CaseFacts> = new Map([
  ["I", { x: "int", lambda: "0", meaning: "the constraint has room to spare, and its multiplier is 0" }],
  [
    "0",
    {
      x: "0",
      lambda: "int",
      meaning: "the apex is reached, and the multiplier is inside the cone",
      onHalfLine: "the constraint is tight, and its multiplier is positive",
    },
  ],
  ["B", { x: "bd", lambda: "bd", meaning: "the constraint is tight, and its multiplier pushes back" }],
  ["B0", { x: "bd", lambda: "0", meaning: "the constraint is tight, yet its multiplier is 0" }],
  ["0B", { x: "0", lambda: "bd", meaning: "the apex is reached, yet the multiplier is only on the surface" }],
  [
    "00",
    {
      x: "0",
      lambda: "0",
      meaning: "the apex is reached, yet the multiplier is 0",
      onHalfLine: "the constraint is tight, yet its multiplier is 0",
    },
  ],
]);

/** What a case means for a cone of this dimension, and for strict complementarity. It ends without a full stop. */
export function caseInWords(block: BlockCase, size: number): string {
  const { meaning, onHalfLine = meaning } = CASES.get(block) as CaseFacts;
  return `${size === 1 ? onHalfLine : meaning}. Strict complementarity ${isDegenerate(block) ? "fails" : "holds"}`;
}

/** The index set, as the paper names it. */
export const caseTex = (block: BlockCase): string => `J_{${block}}`;
