import type { BlockCase } from "../../../src/index.ts";

interface CaseFacts {
  /** Where x* and λ* lie. */
  readonly x: "int" | "bd" | "0";
  readonly lambda: "int" | "bd" | "0";
  /** The same in words, with mathematics between dollar signs. */
  readonly meaning: string;
}

/** Lemma 3.3, in its order: strict complementarity holds in the first three. */
export const CASES: ReadonlyMap<BlockCase, CaseFacts> = new Map([
  ["I", { x: "int", lambda: "0", meaning: "$x^*$ is inside the cone, and the multiplier is 0" }],
  ["0", { x: "0", lambda: "int", meaning: "$x^*$ is at the apex, and the multiplier is inside the cone" }],
  ["B", { x: "bd", lambda: "bd", meaning: "$x^*$ and $\\lambda^*$ lie on opposite rulings of the cone" }],
  ["B0", { x: "bd", lambda: "0", meaning: "$x^*$ touches the cone's surface, yet the multiplier is 0" }],
  ["0B", { x: "0", lambda: "bd", meaning: "$x^*$ is at the apex, yet the multiplier is only on the surface" }],
  ["00", { x: "0", lambda: "0", meaning: "$x^*$ and $\\lambda^*$ are both at the apex" }],
]);

/** The index set, as the paper names it. */
export const caseTex = (block: BlockCase): string => `J_{${block}}`;
