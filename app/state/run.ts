import { create } from "zustand";
import { isLarge, type Model } from "../../src/index.ts";
import { Lane } from "../worker/lane.ts";
import type { RunReply, RunRequest } from "../worker/run-task.ts";
import type { Doc } from "./document.ts";
import { type Failure, read } from "./reading.ts";
import { currentDoc, useDoc, useDocumentStore } from "./store.ts";

/** A finished solve with what it was asked, so that whatever is drawn from it agrees with itself. */
export interface Run extends RunReply {
  readonly request: RunRequest;
  /** Null for a large problem, which has no handles and no dense pictures. */
  readonly model: Model | null;
}

interface RunState {
  /** The last text that could be read, which controls follow without waiting for the worker. */
  readonly model: Model | null;
  /** Whether that text is a problem too large for handles and dense pictures. Then `model` is null. */
  readonly large: boolean;
  /** The last run that finished. It stays while the text is wrong. */
  readonly run: Run | null;
  /** Whether a newer run is on its way. */
  readonly busy: boolean;
  /** Whether a moved point is waiting to hear where it lands. */
  readonly snapping: boolean;
  readonly failure: Failure | null;
  /** ‖M‖ at each iterate of a run that is taking long. */
  readonly progress: readonly number[];
}

export const useRunStore = create<RunState>(() => ({
  model: null,
  large: false,
  snapping: false,
  run: null,
  busy: false,
  failure: null,
  progress: [],
}));

/** The worker for whatever must keep up with the pointer. */
export const quickLane = new Lane();
/** The worker for what may take a moment and must not hold up a drag. */
export const slowLane = new Lane();

export const requestOf = ({ model, method, tolerance, maxIterations, tie }: Doc): RunRequest => ({
  text: model,
  options: { method, tolerance: tolerance ?? undefined, maxIterations: maxIterations ?? undefined, tie },
});

/** Solves the current document. */
export function startRun(): void {
  const request = requestOf(currentDoc());
  const reading = read(request.text);
  if (reading.kind === "wrong") {
    // Quick typing outruns the worker, and the picture that stays must be that of the last good text.
    if (useRunStore.getState().large) quickLane.cancel("run");
    useRunStore.setState({ failure: reading.failure, busy: quickLane.isBusy("run"), progress: [] });
    return;
  }
  const model = reading.kind === "model" && !isLarge(reading.model.problem) ? reading.model : null;
  // A reply from a moment ago keeps a drag fluent, but one for another problem must never show.
  if (!model || model.structure !== useRunStore.getState().model?.structure) quickLane.cancel("run");
  // A large run takes long enough for the one before it to be mistaken for it.
  const forgotten = !model || useRunStore.getState().large ? { run: null, progress: [] } : {};
  useRunStore.setState({ model, large: !model, busy: true, failure: null, ...forgotten });
  const settled = () => ({ busy: quickLane.isBusy("run"), progress: [] });
  quickLane.request("run", "run", request, {
    onProgress: (progress) => useRunStore.setState({ progress }),
    onResult: (reply) => useRunStore.setState({ run: { ...reply, request, model }, ...settled() }),
    onFailure: (failure) => useRunStore.setState({ failure, ...settled() }),
  });
}

export function cancelRun(): void {
  quickLane.cancel("run");
  useRunStore.setState({ busy: false, progress: [], failure: { message: "The solve was cancelled." } });
}

const SOLVED_FIELDS = ["model", "method", "tolerance", "maxIterations", "tie"] as const;

export function followDocument(): void {
  useDocumentStore.subscribe(({ doc }, before) => {
    if (SOLVED_FIELDS.some((field) => doc[field] !== before.doc[field])) startRun();
  });
  startRun();
}

export const useRun = (): Run | null => useRunStore((state) => state.run);

/** The index of the iterate being looked at. */
export function useStep(run: Run | null): number {
  const last = run ? run.result.iterates.length - 1 : 0;
  return useDoc((doc) => Math.min(doc.step ?? last, last));
}
