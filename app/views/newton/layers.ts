import type { Layer } from "../../ui/Layers.tsx";

const X = { name: "x", label: "x", color: "x", on: true, tip: "The path of the unknown" } as const;
const BASINS = {
  name: "basins",
  label: "Basins",
  color: "degenerate",
  on: false,
  tip: "Colours a plane of starts by what the method does from each. Hover to try one, click to take it",
} as const;

export const BLOCK_LAYERS = [
  X,
  { name: "lambda", label: "λ", color: "lambda", on: true, tip: "The path of the multiplier" },
  {
    name: "s",
    label: "s = x − λ",
    color: "s",
    on: true,
    tip: "The point that is projected: blue in K, grey in −K, purple between, amber on a kink",
  },
  {
    name: "eigenvectors",
    label: "Eigenvectors of V",
    color: "eigen",
    on: true,
    tip: "At the projection of s, with their eigenvalues",
  },
  BASINS,
] as const satisfies Layer[];

export const VARIABLES_LAYERS = [
  X,
  { name: "constraints", label: "Constraints", color: "cone", on: true, tip: "Each constraint in its true shape" },
  {
    name: "levels",
    label: "Level sets",
    color: "muted",
    on: true,
    tip: "Of the objective, through the current iterate",
  },
  BASINS,
] as const satisfies Layer[];

export const ALL_LAYERS = [...BLOCK_LAYERS, ...VARIABLES_LAYERS];
export type Shows = Readonly<Record<(typeof ALL_LAYERS)[number]["name"], boolean>>;
