import type { Failure } from "../state/reading.ts";
import type { Input, Output, Progress, Reply, Request, TaskName } from "./protocol.ts";
import { spawn } from "./spawn.ts";

export interface Handlers<Name extends TaskName> {
  onResult(output: Output<Name>): void;
  onProgress?(progress: Progress<Name>): void;
  onFailure?(failure: Failure): void;
}

interface Job extends Request {
  readonly channel: string;
  /** Null once nobody wants the answer. */
  handlers: Handlers<TaskName> | null;
  crashes: number;
}

/** A job that has been overtaken gets this long to finish. Then a new worker is cheaper than waiting. */
const PATIENCE_MS = 400;
/** A job that crashes this many workers is reported and not tried again. */
const MOST_CRASHES = 2;

/** One worker, started on demand. On each channel the newest request replaces those that still wait. */
export class Lane {
  private worker: Worker | null = null;
  private ready = false;
  private running: Job | null = null;
  private readonly waiting = new Map<string, Job>();
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly start: () => Worker = spawn) {}

  request<Name extends TaskName>(channel: string, task: Name, input: Input<Name>, handlers: Handlers<Name>): void {
    this.waiting.set(channel, { channel, task, input, handlers: handlers as Handlers<TaskName>, crashes: 0 });
    if (this.running?.channel === channel) this.losePatience();
    this.advance();
  }

  /** After this, no handler given on the channel so far is called. */
  cancel(channel: string): void {
    this.waiting.delete(channel);
    if (this.running?.channel !== channel) return;
    this.running.handlers = null;
    this.losePatience();
  }

  isBusy(channel: string): boolean {
    return this.waiting.has(channel) || (this.running?.channel === channel && this.running.handlers !== null);
  }

  private losePatience(): void {
    this.deadline ??= setTimeout(() => {
      this.discardWorker();
      this.advance();
    }, PATIENCE_MS);
  }

  private finish(): Job | null {
    const job = this.running;
    clearTimeout(this.deadline);
    [this.running, this.deadline] = [null, undefined];
    return job;
  }

  private discardWorker(): Job | null {
    if (this.worker) Object.assign(this.worker, { onmessage: null, onerror: null }).terminate();
    [this.worker, this.ready] = [null, false];
    return this.finish();
  }

  private advance(): void {
    const [job] = this.waiting.values();
    if (this.running || !job) return;
    if (!this.worker) {
      this.worker = this.start();
      this.worker.onmessage = ({ data }) => this.receive(data);
      this.worker.onerror = (event) => this.recover(event);
    }
    if (!this.ready) return;
    this.waiting.delete(job.channel);
    this.running = job;
    this.worker.postMessage({ task: job.task, input: job.input } satisfies Request);
  }

  private receive(reply: Reply): void {
    if (reply.kind === "ready") this.ready = true;
    else if (reply.kind === "progress") this.running?.handlers?.onProgress?.(reply.progress as Progress<TaskName>);
    else if (reply.kind === "result") this.finish()?.handlers?.onResult(reply.output as Output<TaskName>);
    else this.finish()?.handlers?.onFailure?.(reply.failure);
    this.advance();
  }

  private recover(event: ErrorEvent): void {
    event.preventDefault();
    const interrupted = this.discardWorker();
    if (interrupted?.handlers && !this.waiting.has(interrupted.channel))
      this.waiting.set(interrupted.channel, interrupted);
    // A worker that never started takes the blame off no job, so the first in line bears it and the retries end.
    const [first] = this.waiting.values();
    const job = interrupted ?? first;
    if (job && this.waiting.get(job.channel) === job && ++job.crashes >= MOST_CRASHES) {
      this.waiting.delete(job.channel);
      job.handlers?.onFailure?.({
        message: `The solver stopped unexpectedly${event.message ? ` (${event.message})` : ""}.`,
      });
    }
    this.advance();
  }
}
