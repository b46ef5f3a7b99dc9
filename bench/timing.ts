export interface Schedule {
  /** Milliseconds for which each task runs untimed, so that the engine has compiled it. */
  readonly warmUp: number;
  readonly rounds: number;
}

/** A quick task is repeated until a sample lasts this many milliseconds, far above the clock's resolution. */
const SAMPLE = 4;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Runs the task at least once and for at least `duration`, and gives the milliseconds per run. */
export function sample(task: () => unknown, duration = SAMPLE): number {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    task();
    const elapsed = performance.now() - start;
    if (elapsed >= duration) return elapsed / runs;
  }
}

/** Each task's median milliseconds per run. The tasks take turns, so that a busy spell slows them alike. */
export function interleave(tasks: (() => unknown)[], { warmUp, rounds }: Schedule): number[] {
  for (const task of tasks) sample(task, warmUp);
  const samples = Array.from({ length: rounds }, () => tasks.map((task) => sample(task)));
  return tasks.map((_, k) => median(samples.map((round) => round[k])));
}
