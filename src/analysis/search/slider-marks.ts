import type { Model } from "../../model/model.ts";
import { analyse, type Nature } from "../analyse.ts";
import { type BlockCase, isDegenerate } from "../cases.ts";
import { follow, type Solved, shortestNear } from "./follow.ts";
import { snapToDegeneracy } from "./snap.ts";

/** What holds at a value of a slider. Where no solution was found it is null. */
export interface SliderState {
  readonly blocks: BlockCase[];
  readonly nature: Nature;
  /** Both conditions of Theorem 3.8 hold. */
  readonly certified: boolean;
  readonly singular: boolean | null;
}

export interface SliderMark {
  readonly value: number;
  /** What changes, by the first that applies: whether there is a solution, a block's case, the theorem's verdict. */
  readonly kind: "solvability" | "case" | "verdict";
  readonly below: SliderState | null;
  readonly at: SliderState | null;
  readonly above: SliderState | null;
}

interface Sample {
  readonly value: number;
  readonly solved: Solved | null;
  readonly state: SliderState | null;
}

/** Two changes that undo each other between neighbouring samples are missed. */
const SAMPLES = 48;

/** As fractions of the slider's range: how closely a change is bracketed, and how close changes make one mark. */
const RESOLUTION = 1e-10;
const ONE_MARK = 1e-4;

/** Bounds the work where solves fail erratically, as they may near the end of the solutions. */
const MOST_SAMPLES = 2000;

/** Whether a minimiser is known to be global says nothing about the method, and gets no mark. */
const summary = ({ state }: Sample) => JSON.stringify(state).replace("global", "strict-local");

/** Where along a slider's range a case or the verdict changes, for the solution followed from its present value. */
export function sliderMarks(model: Model, name: string): SliderMark[] {
  const slider = model.sliders.find((candidate) => candidate.name === name);
  if (!slider || !(slider.min < slider.max)) return [];
  const range = slider.max - slider.min;
  const solveAt = follow(model, name);
  let taken = 0;
  const sample = (value: number, near: Solved | null): Sample => {
    taken++;
    const solved = solveAt([value], near);
    if (!solved) return { value, solved, state: null };
    const { blocks, nature, rowRank, secondOrder, singular } = analyse(solved.problem, solved.point);
    return { value, solved, state: { blocks, nature, certified: Boolean(rowRank && secondOrder), singular } };
  };

  const present = solveAt([slider.value]);
  const sweep = (values: number[]) => {
    let near = present;
    return values.map((value) => {
      const next = sample(value, near);
      near = next.solved ?? near;
      return next;
    });
  };
  const values = Array.from({ length: SAMPLES + 1 }, (_, k) => slider.min + (range * k) / SAMPLES);
  const samples = [
    ...sweep(values.filter((value) => value < slider.value).reverse()).reverse(),
    ...sweep(values.filter((value) => value >= slider.value)),
  ];

  const changes: [Sample, Sample][] = [];
  const bracket = (low: Sample, high: Sample): void => {
    if (summary(low) === summary(high)) return;
    const value = (low.value + high.value) / 2;
    if (high.value - low.value > RESOLUTION * range && taken < MOST_SAMPLES) {
      const middle = sample(value, low.solved ?? high.solved);
      bracket(low, middle);
      bracket(middle, high);
      return;
    }
    // A degenerate value is a narrow band, whose two ends are changes of their own.
    const last = changes.at(-1);
    if (last && value - last[1].value <= ONE_MARK * range) last[1] = high;
    else changes.push([low, high]);
  };
  for (let k = 1; k < samples.length; k++) bracket(samples[k - 1], samples[k]);

  return changes.map(([low, high]) => {
    const [below, above] = [low.state, high.state];
    const middle = (low.value + high.value) / 2;
    const kind = !below || !above ? "solvability" : below.blocks.join() === above.blocks.join() ? "verdict" : "case";
    const snap = kind === "case" ? snapToDegeneracy(model, name, [middle], [[ONE_MARK * range]]) : null;
    const value = snap?.value[0] ?? shortestNear(middle, (high.value - low.value) / 2);
    const at = sample(value, low.solved ?? high.solved).state;
    return { value, kind: kind === "verdict" && at?.blocks.some(isDegenerate) ? "case" : kind, below, at, above };
  });
}
