import type { Page } from "@playwright/test";

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds: when it began, and how much of the thread's CPU time it took. */
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { data?: { type?: string; url?: string } };
}

const SCRIPT = ["FunctionCall", "RunMicrotasks", "EvaluateScript"];

/** The main thread's script time from each pointer move to the next, and its longest task, in milliseconds of CPU time. */
export async function traceMoves(
  page: Page,
  act: () => Promise<void>,
): Promise<{ perMove: number[]; longestTask: number }> {
  const browser = page.context().browser();
  await browser?.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"],
  });
  await act();
  const all: TraceEvent[] = JSON.parse(String(await browser?.stopTracing())).traceEvents;
  const isMove = ({ name, args }: TraceEvent) => name === "EventDispatch" && args?.data?.type === "pointermove";
  const { pid, tid } = all.find(isMove) as TraceEvent;
  const events = all.filter((event) => event.pid === pid && event.tid === tid).sort((a, b) => a.ts - b.ts);
  const perMove: number[] = [];
  let countedUntil = 0;
  let longestTask = 0;
  for (const event of events) {
    const time = (event.tdur ?? 0) / 1000;
    if (isMove(event)) perMove.push(0);
    if (event.name === "RunTask") longestTask = Math.max(longestTask, time);
    if (!SCRIPT.includes(event.name) || event.ts < countedUntil || perMove.length === 0) continue;
    countedUntil = event.ts + (event.dur ?? 0);
    // Playwright listens to the pointer too, from scripts that have no address.
    if (event.name !== "FunctionCall" || event.args?.data?.url) perMove[perMove.length - 1] += time;
  }
  return { perMove, longestTask };
}
