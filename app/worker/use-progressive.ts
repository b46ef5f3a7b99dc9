import { useEffect, useMemo, useState } from "react";
import { type Pool, pool } from "./pool.ts";
import type { Input, Output, TaskName } from "./protocol.ts";

/** Performs a task once for each input, across the pool. */
export type Spread = <Name extends TaskName>(task: Name, inputs: readonly Input<Name>[]) => Promise<Output<Name>[]>;

export interface Refinement<Question, Value> {
  /** The resolution of each pass, coarsest first. The first follows a drag, so it should be one quick tile. */
  readonly sizes: readonly number[];
  compute(question: Question, size: number, spread: Spread): Promise<Value>;
}

export interface Pass<Question, Value> {
  /** What this answers, which during a drag is a moment old. */
  readonly question: Question;
  readonly value: Value;
  /** Whether this is the last pass. */
  readonly sharp: boolean;
}

/** The finer passes occupy every core, so they wait until the question has stood still for this long. */
const REST_MS = 120;
/** A first pass that has been overtaken gets this long to finish: a drag would see nothing if each were dropped. */
const PATIENCE_MS = 300;

/** Answers the newest question pass by pass. `show` gets null when a pass fails. */
export function refiner<Question, Value>(
  { sizes, compute }: Refinement<Question, Value>,
  show: (pass: Pass<Question, Value> | null) => void,
  workers: Pool = pool,
): (question: Question | null) => void {
  let newest: Question | null = null;
  let work: { readonly control: AbortController; coarse: boolean; overtaken: boolean } | null = null;

  async function answer(question: Question): Promise<void> {
    const mine = { control: new AbortController(), coarse: true, overtaken: false };
    const { signal } = mine.control;
    const spread: Spread = (task, inputs) => workers.spread(task, inputs, signal);
    work = mine;
    try {
      for (const [k, size] of sizes.entries()) {
        const value = await compute(question, size, spread);
        signal.throwIfAborted();
        show({ question, value, sharp: k === sizes.length - 1 });
        mine.coarse = false;
        if (mine.overtaken) break;
        if (k === 0) await new Promise((resolve) => setTimeout(resolve, REST_MS));
      }
    } catch {
      if (!signal.aborted) show(null);
    }
    mine.control.abort();
    if (work !== mine) return;
    work = null;
    if (mine.overtaken && newest !== null) answer(newest);
  }

  return (question) => {
    newest = question;
    if (question !== null && work?.coarse) {
      const { control, overtaken } = work;
      if (!overtaken) setTimeout(() => control.abort(), PATIENCE_MS);
      work.overtaken = true;
      return;
    }
    work?.control.abort();
    work = null;
    if (question !== null) answer(question);
  };
}

/**
 * The sharpest pass so far, at the cost of one render per pass. `refinement` is a constant; `question` must keep its
 * identity while it means the same, and null asks nothing.
 */
export function useProgressive<Question, Value>(
  refinement: Refinement<Question, Value>,
  question: Question | null,
): Pass<Question, Value> | null {
  const [pass, setPass] = useState<Pass<Question, Value> | null>(null);
  const ask = useMemo(() => refiner(refinement, setPass), [refinement]);
  useEffect(() => ask(question), [ask, question]);
  useEffect(() => () => ask(null), [ask]);
  return question === null ? null : pass;
}
