import { InputError } from "../../src/index.ts";
import type { Reply, Request } from "./protocol.ts";
import { TASKS } from "./tasks.ts";

const reply = (message: Reply) => postMessage(message);

addEventListener("message", ({ data: { task, input } }: MessageEvent<Request>) => {
  const perform = TASKS[task] as (input: unknown, report: (progress: unknown) => void) => unknown;
  try {
    reply({ kind: "result", output: perform(input, (progress) => reply({ kind: "progress", progress })) });
  } catch (error) {
    // Anything but bad input is a crash, after which the page starts a new worker.
    if (!(error instanceof InputError)) throw error;
    const { message, line, column, length } = error;
    reply({ kind: "failure", failure: { message, line, column, length } });
  }
});

reply({ kind: "ready" });
