import { Lane } from "./lane.ts";
import type { Input, Output, TaskName } from "./protocol.ts";

/** Each worker holds its own copy of the solver, and more than this gain little on a picture. */
const MOST_WORKERS = 8;
const CHANNEL = "tile";

interface Tile {
  readonly signal: AbortSignal;
  start(lane: Lane): void;
}

/** Workers for pictures that take many solves. Each starts when it is first needed; none is the quick lane. */
export class Pool {
  private readonly lanes: readonly Lane[];
  private queue: Tile[] = [];

  constructor(size: number, start?: () => Worker) {
    this.lanes = Array.from({ length: size }, () => new Lane(start));
  }

  /** The task's output for each input, in order. Rejects when one of them fails, or when `signal` aborts. */
  spread<Name extends TaskName>(task: Name, inputs: readonly Input<Name>[], signal: AbortSignal) {
    return Promise.all(inputs.map((input) => this.perform(task, input, signal)));
  }

  private perform<Name extends TaskName>(task: Name, input: Input<Name>, signal: AbortSignal) {
    return new Promise<Output<Name>>((resolve, reject) => {
      signal.throwIfAborted();
      let taken: Lane | null = null;
      const abandon = () => {
        taken?.cancel(CHANNEL);
        settle(() => reject(signal.reason));
      };
      const settle = (answer: () => void) => {
        signal.removeEventListener("abort", abandon);
        answer();
        this.advance();
      };
      const start = (lane: Lane) => {
        taken = lane;
        lane.request(CHANNEL, task, input, {
          onResult: (output) => settle(() => resolve(output)),
          onFailure: ({ message }) => settle(() => reject(new Error(message))),
        });
      };
      signal.addEventListener("abort", abandon);
      this.queue.push({ signal, start });
      this.advance();
    });
  }

  private advance(): void {
    this.queue = this.queue.filter(({ signal }) => !signal.aborted);
    for (const lane of this.lanes) if (!lane.isBusy(CHANNEL)) this.queue.shift()?.start(lane);
  }
}

export const pool = new Pool(Math.min(globalThis.navigator?.hardwareConcurrency || 2, MOST_WORKERS));

/** Cuts a grid's rows into bands `[firstRow, endRow]` of about `cells` cells. A band is the most that cancelling wastes. */
export function rowBands(columns: number, rows: number, cells: number): [number, number][] {
  const height = Math.max(1, Math.round(cells / columns));
  return Array.from({ length: Math.ceil(rows / height) }, (_, k) => [k * height, Math.min((k + 1) * height, rows)]);
}
