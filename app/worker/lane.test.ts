import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Lane } from "./lane.ts";

vi.mock("./spawn.ts", () => ({ spawn: null }));

let workers = [];
let lane = null;
let heard = [];
const ask = (channel, input) =>
  lane.request(channel, "run", input, {
    onResult: (output) => heard.push(output),
    onFailure: ({ message }) => heard.push(message),
  });
const say = (data) => workers.at(-1).onmessage({ data });
const ready = () => say({ kind: "ready" });
const answer = () => say({ kind: "result", output: workers.at(-1).asked.at(-1) });
const crash = () => workers.at(-1).onerror({ message: "boom", preventDefault() {} });

beforeEach(() => {
  vi.useFakeTimers();
  [workers, heard] = [[], []];
  lane = new Lane(() => {
    const worker = { asked: [], terminate: vi.fn(), postMessage: ({ input }) => worker.asked.push(input) };
    workers.push(worker);
    return worker;
  });
});
afterEach(() => vi.useRealTimers());

test("the newest request replaces those that wait, channel by channel", () => {
  ask("a", 1);
  ready();
  for (const input of [2, 3]) ask("a", input);
  ask("b", 4);
  for (let i = 0; i < 3; i++) answer();
  expect(heard).toEqual([1, 3, 4]);
  expect(lane.isBusy("a")).toBe(false);
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test("a cancelled job is never heard from, and a long one loses its worker", () => {
  ask("a", 1);
  ready();
  lane.cancel("a");
  answer();
  ask("a", 2);
  ask("a", 3);
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  ready();
  answer();
  expect(heard).toEqual([3]);
});

test("a crashed worker is replaced and the job tried once more", () => {
  ask("a", 1);
  ready();
  crash();
  ready();
  answer();
  ask("a", 2);
  crash();
  ready();
  crash();
  ask("a", 3);
  ready();
  answer();
  expect(heard).toEqual([1, "The solver stopped unexpectedly (boom).", 3]);
});

test("a worker that cannot start is not tried for ever", () => {
  ask("a", 1);
  crash();
  crash();
  expect(workers).toHaveLength(2);
  expect(heard).toHaveLength(1);
});
