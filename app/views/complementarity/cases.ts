import type { BlockCase } from "../../../src/index.ts";

interface CaseFacts {
  /** Where x* and λ* lie. */
  readonly x: "int" | "bd" | "0";
  readonly lambda: "int" | "bd" | "0";
  /** The same in words. */
  readonly meaning: string;
}

/** Lemma 3.3, in its order: strict complementarity holds in the first three. */
export const CASES: ReadonlyMap<BlockCase, CaseFacts> = new Map([
  ["I", { x: "int", lambda: "0", meaning: "the constraint has room to spare, and its multiplier is 0" }],
  ["0", { x: "0", lambda: "int", meaning: "the apex is reached, and the multiplier is inside the cone" }],
  ["B", { x: "bd", lambda: "bd", meaning: "the constraint is tight, and its multiplier pushes back" }],
  ["B0", { x: "bd", lambda: "0", meaning: "the constraint is tight, yet its multiplier is 0" }],
  ["0B", { x: "0", lambda: "bd", meaning: "the apex is reached, yet the multiplier is only on the surface" }],
  ["00", { x: "0", lambda: "0", meaning: "the apex is reached, yet the multiplier is 0" }],
]);

/** The index set, as the paper names it. */
export const caseTex = (block: BlockCase): string => `J_{${block}}`;
