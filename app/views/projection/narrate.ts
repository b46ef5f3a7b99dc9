import type { Region } from "../../../src/index.ts";
import { length } from "../../figure/vector.ts";
import { short, tuple } from "../../ui/numbers.ts";
import { P_K } from "./marks.ts";
import type { Pair } from "./pair.ts";
import type { Point } from "./point.ts";

const [K, P, Z] = ["$\\mathcal K$", `$${P_K}$`, "$\\tint{s}{z}$"];
const [X, Y] = ["$\\tint{x}{x}$", "$\\tint{lambda}{y}$"];
const RESIDUAL = `$\\tint{x}{x}-${P_K}(\\tint{s}{x-y})$`;

/** By the rank of V. */
const IMAGES = ["a point", "a segment", "a flat ellipse", "the same ball"];
const EFFECTS = [
  "shrinks a ball to a point",
  "squeezes a ball to a segment",
  "flattens a ball to an ellipse",
  "keeps a ball whole",
];

const WHERE: Readonly<Record<Region, string>> = {
  inside: "inside K",
  between: "between K and minus K",
  polar: "inside minus K",
  boundary: "on the surface of K",
  "polar-boundary": "on the surface of minus K",
  apex: "at the apex",
};

export function narratePoint({ region, rank, subdifferential }: Point): { text: string; cite: string } {
  const text: Record<Region, string> = {
    inside: `Inside ${K} the projection moves nothing: $V=I$ keeps a ball around ${Z} whole.`,
    between: `Here ${P} is differentiable: $V$ flattens a ball around ${Z} onto the cone.`,
    polar: `All of $-\\mathcal K$ projects to the apex: $V=0$ shrinks a ball around ${Z} to a point.`,
    boundary: `${P} has a kink on the surface of ${K}, with one $V$ from each side. This one ${EFFECTS[rank]}.`,
    "polar-boundary": `${P} has a kink on the surface of $-\\mathcal K$, with one $V$ from each side. This one ${EFFECTS[rank]}.`,
    apex: `At the apex all regions meet: $V$ is $I$, $0$ or one of a whole family. This one ${EFFECTS[rank]}.`,
  };
  const cite = subdifferential.case === "a" ? "Lemma 2.5" : `Lemma 2.6 (${subdifferential.case})`;
  return { text: text[region], cite };
}

export function describePoint({ z, region, projection, eigenpairs, rank }: Point): string {
  const values = eigenpairs.map(({ value }) => short(value)).join(", ");
  return `The cone K above its polar cone. z is ${tuple(z)}, ${WHERE[region]}, and projects to ${tuple(projection)}. V has the eigenvalues ${values}, and maps a ball around z to ${IMAGES[rank]}.`;
}

export function narratePair({ complementary, margins }: Pair): string {
  if (complementary) return `${X} and ${Y} lie in ${K} with $x^\\top y=0$, so the residual ${RESIDUAL} vanishes.`;
  const outside = [X, Y].filter((_, i) => margins[i] < 0);
  const reason =
    outside.length === 0
      ? `${X} and ${Y} lie in ${K} but not at a right angle`
      : `${outside.join(" and ")} ${outside.length > 1 ? "lie" : "lies"} outside ${K}`;
  return `${reason}, so the residual ${RESIDUAL} is not zero.`;
}

export const describePair = ({ x, y, projection, residual, complementary }: Pair): string =>
  `The cone K with x at ${tuple(x)} and y at ${tuple(y)}. x minus y projects to ${tuple(projection)}, at a distance of ${short(length(residual))} from x. They are ${complementary ? "" : "not "}complementary.`;
