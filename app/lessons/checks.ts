import * as v from "valibot";
import type { BlockCase, Nature, Region, Status } from "../../src/index.ts";
import type { Doc } from "../state/document.ts";
import { pairOf } from "../views/projection/pair.ts";
import { pointOf } from "../views/projection/point.ts";
import type { RunReply } from "../worker/run-task.ts";

/** Something about the page that a check can ask for. */
interface Fact {
  readonly title: string;
  /** What it can be, each with the words that confirm it. */
  readonly values: Readonly<Record<string, string>>;
  /** `run` is the document's own, or null while that is not there. Blocks count from 1. */
  read(doc: Doc, run: RunReply | null, block: number): string | undefined;
}

const REGIONS: Record<Region, string> = {
  inside: "z is inside K",
  between: "z is between K and −K",
  polar: "z is inside −K",
  boundary: "z is on the surface of K",
  "polar-boundary": "z is on the surface of −K",
  apex: "z is at the apex",
};

const CASES: Record<BlockCase, string> = {
  I: "The block is in case I",
  "0": "The block is in case 0",
  B: "The block is in case B",
  B0: "The block is in case B0",
  "0B": "The block is in case 0B",
  "00": "The block is in case 00",
};

const STATUSES: Record<Status, string> = {
  solved: "The run reaches a KKT point",
  approximate: "The run ends only near a KKT point",
  infeasible: "The problem is infeasible",
  unbounded: "The problem is unbounded",
  singular: "The run meets a singular W",
  cycling: "The run is caught in a cycle",
  diverged: "The run diverges",
  stalled: "The run stalls",
  "not-finite": "The run leaves the objective's domain",
  "iteration-limit": "The run uses up its steps",
};

const NATURES: Record<Nature, string> = {
  "global-minimiser": "The KKT point is a global minimiser",
  "strict-local-minimiser": "The KKT point is a strict local minimiser",
  "not-a-minimiser": "The KKT point is not a minimiser",
  uncertified: "The KKT point is not certified",
};

export const FACTS = {
  region: { title: "Where z lies", values: REGIONS, read: ({ projection }) => pointOf(projection).region },
  rank: {
    title: "The V shown at z",
    values: { 0: "V = 0", 1: "V has rank 1", 2: "V has rank 2", 3: "V = I" },
    read: ({ projection }) => String(pointOf(projection).rank),
  },
  pair: {
    title: "The pair x, y",
    values: { complementary: "x and y are complementary", "not-complementary": "x and y are not complementary" },
    read: ({ projection: { x, y } }) => (pairOf(x, y).complementary ? "complementary" : "not-complementary"),
  },
  status: { title: "How the run ends", values: STATUSES, read: (_, run) => run?.result.status },
  iterate: {
    title: "The iterate shown",
    values: { first: "This is the start of the run", last: "This is the end of the run" },
    read({ step }, run) {
      if (!run) return undefined;
      return step === null || step >= run.result.iterates.length - 1 ? "last" : step === 0 ? "first" : undefined;
    },
  },
  nature: { title: "The KKT point", values: NATURES, read: (_, run) => run?.analysis?.nature },
  strictness: {
    title: "Strict complementarity",
    values: { holds: "Strict complementarity holds", fails: "Strict complementarity fails" },
    read: (_, run) => (run?.analysis ? (run.analysis.strictlyComplementary ? "holds" : "fails") : undefined),
  },
  case: { title: "A block's case", values: CASES, read: (_, run, block) => run?.analysis?.blocks[block - 1] },
} satisfies Record<string, Fact>;

export type FactName = keyof typeof FACTS;

const factOf = (name: FactName): Fact => FACTS[name];

export const checkSchema = v.pipe(
  v.object({
    fact: v.picklist(Object.keys(FACTS) as FactName[]),
    is: v.string(),
    /** For `case` only. */
    block: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  }),
  v.check(
    ({ fact, is }) => Object.hasOwn(FACTS[fact].values, is),
    ({ input: { fact } }) => `The ${fact} is one of ${Object.keys(FACTS[fact].values).join(", ")}`,
  ),
);

export type Check = Readonly<v.InferOutput<typeof checkSchema>>;

export const holds = ({ fact, is, block = 1 }: Check, doc: Doc, run: RunReply | null): boolean =>
  factOf(fact).read(doc, run, block) === is;

export const wordsOf = ({ fact, is, block = 1 }: Check): string =>
  factOf(fact).values[is].replace("The block", `Block ${block}`);
