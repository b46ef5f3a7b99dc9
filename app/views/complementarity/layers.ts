import type { Layer } from "../../ui/Layers.tsx";

export const LAYERS = [
  {
    name: "cases",
    label: "Case map",
    color: "degenerate",
    on: true,
    tip: "Which cases would hold with the point moved there. On an amber line strict complementarity fails.",
  },
  {
    name: "multipliers",
    label: "Multipliers",
    color: "lambda",
    on: true,
    tip: "The force with which each block holds the solution",
  },
  { name: "constraints", label: "Constraints", color: "cone", on: true, tip: "Each constraint at the solution" },
] as const satisfies Layer[];

export type Shows = Readonly<Record<(typeof LAYERS)[number]["name"], boolean>>;
