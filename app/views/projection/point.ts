import {
  type Element,
  eigenpairs,
  elementMatrix,
  onBoundary,
  project,
  type Region,
  region,
  type Spectral,
  type Subdifferential,
  spectral,
  subdifferential,
} from "../../../src/index.ts";
import type { DrawnEigenpair } from "../../figure/eigenvectors.ts";
import { roundStep, roundTo, subtract, type Vec3, vec3 } from "../../figure/vector.ts";
import type { ProjectionState } from "./state.ts";

/** All that Section 2 says about one point. */
export interface Point {
  readonly z: Vec3;
  readonly region: Region;
  readonly spectral: Spectral;
  /** P_K(z) and P_{−K}(z), which add up to z. */
  readonly projection: Vec3;
  readonly polar: Vec3;
  readonly subdifferential: Subdifferential;
  /** The V that is shown. */
  readonly element: Element;
  readonly V: number[][];
  /** The normal, around the cone, the ruling. */
  readonly eigenpairs: readonly DrawnEigenpair[];
  readonly rank: number;
}

function chosenElement({ elements, family }: Subdifferential, { element, rho, angle }: ProjectionState): Element {
  if (element !== "family") return elements[element === "largest" ? 0 : elements.length - 1];
  if (!family) return elements.find(({ kind }) => kind === "mixed") ?? elements[0];
  const radians = (angle * Math.PI) / 180;
  return { kind: "mixed", rho, direction: [Math.cos(radians), Math.sin(radians)] };
}

export function pointOf(state: ProjectionState): Point {
  const { z } = state;
  const decomposition = spectral(z);
  const all = subdifferential(z);
  const element = chosenElement(all, state);
  const projection = vec3(project(z));
  const pairs = eigenpairs(element, 3, decomposition.direction);
  return {
    z,
    region: region(z),
    spectral: decomposition,
    projection,
    polar: subtract(z, projection),
    subdifferential: all,
    element,
    V: elementMatrix(element, 3),
    eigenpairs: pairs.map(({ value, vector }) => ({ value, vector: vec3(vector) })),
    rank: pairs.filter(({ value }) => value > 0).length,
  };
}

/** A point's height and its distance from the axis, as shares of the drawn cone's height. */
const PLACES: Readonly<Record<Region, readonly [up: number, out: number]>> = {
  inside: [0.62, 0.28],
  between: [0.2, 0.95],
  polar: [-0.45, 0.2],
  boundary: [0.55, 0.55],
  "polar-boundary": [-0.42, 0.42],
  apex: [0, 0],
};

/** A typical point of a region, in round numbers, on the side of the axis that `direction` names. */
export function placeIn(where: Region, direction: readonly number[], height: number): Vec3 {
  const [up, out] = PLACES[where];
  const step = roundStep(height / 20);
  const p = [up, out * direction[0], out * direction[1]].map((share) => roundTo(share * height, step));
  return vec3(Math.abs(up) === out ? onBoundary(p, up < 0 ? -1 : 1) : p);
}
