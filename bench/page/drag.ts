import type { Page } from "@playwright/test";
import { formatTime, type Report } from "../report.ts";
import { median } from "../timing.ts";
import { press, visit, withPage } from "./app.ts";
import { traceMoves } from "./trace.ts";

const DRAGS = [
  ["Projection", "view=projection", "z"],
  ["Newton, Example 3.6", "example=3.6", "x0"],
  ["Newton, Example 4.2", "example=4.2", "x0"],
  ["Newton, Example 4.3", "example=4.3", "b1"],
  ["Complementarity, Example 4.3", "example=4.3&view=complementarity", "b1"],
] as const;

const WARM_MOVES = 200;
const TIMED_MOVES = 300;
const MEMORY_MOVES = 1000;
const IDLE_MS = 1000;
/** Caches of typeset labels and compiled code fill up to about this; a leak of 1 kB a move would pass it. */
const HEAP_SLACK = 1e6;

/** Runs in the page before the app: counts live GPU objects and animation frames. */
const COUNTERS = `
  window.counts = { gpu: 0, frames: 0 };
  const count = (owner, name, key, by) => {
    const original = owner[name];
    owner[name] = function (...args) { counts[key] += by; return original.apply(this, args); };
  };
  for (const kind of ["Buffer", "Texture", "Program", "VertexArray", "Framebuffer"]) {
    count(WebGL2RenderingContext.prototype, "create" + kind, "gpu", 1);
    count(WebGL2RenderingContext.prototype, "delete" + kind, "gpu", -1);
  }
  count(window, "requestAnimationFrame", "frames", 1);`;

/** Resolves once the worker has answered. Playwright's own waiting would run more script in the page than the app does. */
const ANSWERED = `new Promise(function check(resolve) {
  if (document.querySelector("#view").ariaBusy === "false") resolve();
  else setTimeout(check, 4, resolve);
})`;

const counts = (page: Page) => page.evaluate<{ gpu: number; frames: number }>("counts");

/** Presses on a handle and gives a function that moves it on round a circle, each move waiting for its frame. */
async function grab(page: Page, address: string, link: string, handle: string) {
  await visit(page, `${address}#${link}`);
  const [x, y] = await press(page, handle);
  let angle = 0;
  return async (moves: number) => {
    for (let i = 0; i < moves; i++) {
      angle += 0.11;
      await page.mouse.move(x + 45 * (Math.cos(angle) - 1), y + 45 * Math.sin(angle));
      await page.evaluate(ANSWERED);
    }
  };
}

export function drag(): Promise<Report> {
  return withPage(async (page, address) => {
    await page.addInitScript(COUNTERS);
    const rows = [];
    for (const [name, link, handle] of DRAGS) {
      const move = await grab(page, address, link, handle);
      await move(WARM_MOVES);
      const { perMove, longestTask } = await traceMoves(page, () => move(TIMED_MOVES));
      await page.mouse.up();
      await page.waitForTimeout(3 * IDLE_MS);
      const before = await counts(page);
      await page.waitForTimeout(IDLE_MS);
      const mean = perMove.reduce((sum, time) => sum + time, 0) / perMove.length;
      rows.push({
        name,
        median: median(perMove),
        mean,
        longestTask,
        idleFrames: (await counts(page)).frames - before.frames,
      });
    }
    const worst = (key: "median" | "longestTask" | "idleFrames") => Math.max(...rows.map((row) => row[key]));
    return {
      title: "Dragging",
      method: `A handle goes round a circle, ${WARM_MOVES} moves to warm up and ${TIMED_MOVES} traced, each waiting for its result. Times are the main thread's CPU time; script time includes drawing the worker's reply.`,
      table: [
        ["View", "Script per move, median", "Mean", "Longest task", "Frames in an idle second"],
        ...rows.map((row) => [
          row.name,
          formatTime(row.median),
          formatTime(row.mean),
          formatTime(row.longestTask),
          String(row.idleFrames),
        ]),
      ],
      findings: [
        {
          measure: "Median script time per pointer move, worst view",
          goal: "under 4 ms",
          measured: formatTime(worst("median")),
          met: worst("median") < 4,
        },
        {
          measure: "Longest task in a drag",
          goal: "at most 50 ms",
          measured: formatTime(worst("longestTask")),
          met: worst("longestTask") <= 50,
        },
        {
          measure: "Frames when idle",
          goal: "none",
          measured: String(worst("idleFrames")),
          met: worst("idleFrames") === 0,
        },
      ],
    };
  });
}

export function growth(): Promise<Report> {
  return withPage(async (page, address) => {
    await page.addInitScript(COUNTERS);
    const session = await page.context().newCDPSession(page);
    const usage = async () => {
      await session.send("HeapProfiler.collectGarbage");
      return { heap: (await session.send("Runtime.getHeapUsage")).usedSize, gpu: (await counts(page)).gpu };
    };
    const rows = [];
    for (const [name, link, handle] of [DRAGS[0], DRAGS[3], DRAGS[4]]) {
      const move = await grab(page, address, link, handle);
      await move(2 * WARM_MOVES);
      const before = await usage();
      await move(MEMORY_MOVES);
      const after = await usage();
      await page.mouse.up();
      rows.push({ name, start: before.heap, heap: after.heap - before.heap, gpu: after.gpu - before.gpu });
    }
    const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(2)} MB`;
    const [heap, gpu] = [Math.max(...rows.map((row) => row.heap)), Math.max(...rows.map((row) => row.gpu))];
    return {
      title: "Memory in a long drag",
      method: `The heap after a full collection and the live WebGL objects, before and after ${MEMORY_MOVES} moves. Up to ${megabytes(HEAP_SLACK)} counts as no growth.`,
      table: [
        ["View", "Heap before", "Heap growth", "New GPU objects"],
        ...rows.map((row) => [row.name, megabytes(row.start), megabytes(row.heap), String(row.gpu)]),
      ],
      findings: [
        {
          measure: "Growth over 1,000 moves, worst view",
          goal: "none",
          measured: `${megabytes(heap)}, ${gpu} GPU objects`,
          met: heap <= HEAP_SLACK && gpu <= 0,
        },
      ],
    };
  });
}
