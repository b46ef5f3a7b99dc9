import { type Basins, FATES, type Fate } from "../../../../src/index.ts";
import { channels, type Theme } from "../../../figure/palette.ts";

/** The colours of the quickest and the slowest runs. */
export type Ramp = readonly [quick: string, slow: string];

interface Scheme {
  readonly attractors: readonly Ramp[];
  readonly fates: Readonly<Record<Fate, Ramp>>;
}

/** Cool where the method converges and warm where it fails; all of them faint enough to carry paths and labels. */
const SCHEMES: Readonly<Record<Theme, Scheme>> = {
  light: {
    attractors: [
      ["#e9f8fc", "#74a9e4"],
      ["#e2f6e6", "#6cc29b"],
      ["#efecfd", "#a69ce3"],
    ],
    fates: {
      elsewhere: ["#dcf4f3", "#74c3c7"],
      singular: ["#fce4ac", "#f5c869"],
      cycling: ["#fae0ec", "#f2bdd7"],
      diverged: ["#fdd5c2", "#f6b193"],
      unfinished: ["#e6e1db", "#cfc8c0"],
    },
  },
  dark: {
    attractors: [
      ["#12263c", "#27629a"],
      ["#112c24", "#23815d"],
      ["#211f40", "#6559b5"],
    ],
    fates: {
      elsewhere: ["#102c31", "#22808a"],
      singular: ["#6f4a10", "#94650f"],
      cycling: ["#4a243b", "#683052"],
      diverged: ["#5c2c1b", "#823d22"],
      unfinished: ["#413e3c", "#5c5753"],
    },
  },
};

export const NAMED_ATTRACTORS = SCHEMES.light.attractors.length;

/** By outcome, as `Basins` numbers them. */
export const rampsOf = (theme: Theme): Ramp[] => [
  ...FATES.map((fate) => SCHEMES[theme].fates[fate]),
  ...SCHEMES[theme].attractors,
];

export interface Tally {
  /** By outcome. */
  readonly shares: readonly number[];
  /** The step counts at the ends of a ramp. */
  readonly quick: number;
  readonly slow: number;
}

/** A few very slow runs would leave one shade for all the others. */
const SLOWEST_SHARE = 0.03;
/** A difference of one step should not look like the whole range. */
const FEWEST_SHADES = 4;

export const converges = (outcome: number): boolean => outcome >= FATES.length || FATES[outcome] === "elsewhere";

export function tally({ outcomes, steps, attractors }: Basins): Tally {
  const cells = new Array<number>(FATES.length + attractors.length).fill(0);
  const bySteps: number[] = [];
  let converged = 0;
  for (let i = 0; i < outcomes.length; i++) {
    cells[outcomes[i]]++;
    if (!converges(outcomes[i])) continue;
    bySteps[steps[i]] = (bySteps[steps[i]] ?? 0) + 1;
    converged++;
  }
  const quick = Math.max(0, bySteps.findIndex(Boolean));
  let slow = bySteps.length - 1;
  for (let left = SLOWEST_SHARE * converged; left > (bySteps[slow] ?? 0); slow--) left -= bySteps[slow] ?? 0;
  return { shares: cells.map((count) => count / outcomes.length), quick, slow: Math.max(slow, quick + FEWEST_SHADES) };
}

/** RGBA. The hue says how a run ends, and the shade how many steps it takes. */
export function paint({ outcomes, steps }: Basins, { quick, slow }: Tally, theme: Theme): Uint8ClampedArray {
  const ramps = rampsOf(theme).map((ramp) => ramp.map(channels));
  const pixels = new Uint8ClampedArray(4 * outcomes.length).fill(255);
  for (let i = 0; i < outcomes.length; i++) {
    const ramp = ramps[outcomes[i]];
    const t = Math.max(0, Math.min(1, (steps[i] - quick) / (slow - quick)));
    for (let c = 0; c < 3; c++) pixels[4 * i + c] = ramp[0][c] + t * (ramp[1][c] - ramp[0][c]);
  }
  return pixels;
}
