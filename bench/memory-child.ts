import { existsSync, readFileSync } from "node:fs";
import { readProblem } from "../src/formats/read-problem.ts";
import { createSolver } from "../src/solve/solver.ts";
import type { Memory, Subject } from "./memory.ts";
import { smallestCircle } from "./problems.ts";

function liveBytes(): number {
  // Buffers are released in the background, and the second collection waits for that.
  gc?.();
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** On Linux, getrusage would count the parent's size at the fork as well. */
function peakBytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const subject: Subject = JSON.parse(process.argv[2]);
const problem =
  "file" in subject ? readProblem(readFileSync(subject.file), subject.file) : smallestCircle(subject.circle);
const before = liveBytes();
// Exported so that the collector cannot take them before they are measured.
export const solver = createSolver(problem);
export const result = solver.solve(problem);
const memory: Memory = { held: liveBytes() - before, peak: peakBytes() };
console.log(JSON.stringify(memory));
