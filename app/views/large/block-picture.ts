import {
  type Analysis,
  derivative,
  eigenpairs,
  isDegenerate,
  onBoundary,
  project,
  spectral,
} from "../../../src/index.ts";
import { eigenvectors } from "../../figure/eigenvectors.ts";
import type { Picture } from "../../figure/figure.ts";
import { reductionAlong } from "../../figure/reduction.ts";
import { coneFrame, coneOutline, coneScenery, wedgeScenery } from "../../figure/scenery.ts";
import { ORIGIN, subtract, vec3 } from "../../figure/vector.ts";
import type { Run } from "../../state/run.ts";
import { halfLine, pairShapes } from "../complementarity/pair-scene.ts";

/** The length of an eigenvector's arrow as a share of the cone's height. */
const EIGENVECTOR_SHARE = 0.36;
/** The camera stands this far round from square on to x*, so that the three eigenvectors show apart. */
const TURN_DEGREES = -48;

/** The block's s* in at most three dimensions, exactly on the kink where its case says so. */
function differenceOf({ result: { x, lambda }, cones }: Run, { blocks }: Analysis, block: number): number[] {
  const offset = cones.slice(0, block).reduce((sum, size) => sum + size, 0);
  const whole = Array.from({ length: cones[block] }, (_, i) => x[offset + i] - lambda[offset + i]);
  const s = (blocks[block] === "00" ? ORIGIN : reductionAlong(whole).place(whole)).slice(0, cones[block]);
  if (blocks[block] === "B0") return onBoundary(s, 1);
  return blocks[block] === "0B" ? onBoundary(s, -1) : s;
}

/** One block at the solution. There x* = P_K(s*) and λ* = x* − s*, so s* decides the whole picture. */
export function blockPicture(run: Run, analysis: Analysis, block: number): { picture: Picture; caveat?: string } {
  const size = run.cones[block];
  const key = `large ${block}`;
  const s = differenceOf(run, analysis, block);
  const x = vec3(project(s));
  const lambda = subtract(x, vec3(s));
  if (size === 1) {
    const caveat = "This block is a half-line. x and λ are complementary on the bold L.";
    return { picture: halfLine(key, [0, x[0], lambda[0]]), caveat };
  }
  const flat = size === 2;
  const { direction } = spectral(s);
  const pairs = eigenpairs(derivative(s, run.request.options.tie), s.length, direction).map(({ value, vector }) => ({
    value,
    vector: vec3(vector),
  }));
  const height = 1.5 * Math.max(x[0], lambda[0]) || 1;
  const names = size > 3 ? ["y_0", "\\bar y\\cdot\\bar w", "\\bar y^\\perp"] : ["y_0", "y_1", "y_2"].slice(0, size);
  const degenerate = isDegenerate(analysis.blocks[block]);
  return {
    picture: {
      key,
      wanted: coneFrame(height, Math.max(0.3 * height, -1.08 * s[0])),
      flat: flat ? "side" : undefined,
      angles: flat ? undefined : [(Math.atan2(-direction[1], direction[0]) * 180) / Math.PI + TURN_DEGREES, 16],
      outline: flat ? undefined : coneOutline,
      build: (frame) => ({
        shapes: [
          ...(flat ? wedgeScenery : coneScenery)(frame, names),
          ...eigenvectors(x, pairs, EIGENVECTOR_SHARE * height),
          ...pairShapes(x, lambda, degenerate, frame.max[0], flat),
        ],
        handles: [],
      }),
    },
    caveat:
      size > 3
        ? `This cone has dimension ${size}. It is drawn in three that keep each point's height and its distance from the axis. One arrow stands for V's ${size - 2} eigenvectors around the cone.`
        : undefined,
  };
}
