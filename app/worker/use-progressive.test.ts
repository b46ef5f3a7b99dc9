import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pool, rowBands } from "./pool.ts";
import { refiner } from "./use-progressive.ts";

vi.mock("./spawn.ts", () => ({ spawn: () => null }));
beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Two workers that answer a tile with its name after `ms`, and passes of one and of six tiles. */
function bench(ms) {
  const [started, shown] = [[], []];
  const worker = () => {
    const reply = (data, delay) => setTimeout(() => made.onmessage?.({ data }), delay);
    const made = {
      terminate() {},
      postMessage({ input }) {
        started.push(input);
        reply(
          input[0] === "!" ? { kind: "failure", failure: { message: "no" } } : { kind: "result", output: input },
          ms,
        );
      },
    };
    reply({ kind: "ready" }, 0);
    return made;
  };
  const tiles = (question, size) => Array.from({ length: size }, (_, k) => `${question}${k}`);
  const refinement = { sizes: [1, 6], compute: (question, size, spread) => spread("run", tiles(question, size)) };
  const show = (pass) => shown.push(pass && `${pass.value.join("")}${pass.sharp ? " sharp" : ""}`);
  return { ask: refiner(refinement, show, new Pool(2, worker)), started, shown };
}

test("passes come coarse first, with their tiles in order and side by side", async () => {
  const { ask, shown } = bench(100);
  ask("a");
  await vi.advanceTimersByTimeAsync(100 + 120 + 300 + 10);
  expect(shown).toEqual(["a0", "a0a1a2a3a4a5 sharp"]);
});

test("during a drag only first passes run, they are shown, and the last question gets sharp", async () => {
  const { ask, started, shown } = bench(25);
  for (const question of "abcdefghij") {
    ask(question);
    await vi.advanceTimersByTimeAsync(10);
  }
  expect(shown.length).toBeGreaterThan(2);
  await vi.runAllTimersAsync();
  expect(started.filter((tile) => tile[1] !== "0" && tile[0] !== "j")).toEqual([]);
  expect(shown.at(-1)).toBe("j0j1j2j3j4j5 sharp");
});

test.each([["b"], [null]])("the question %s drops the tiles that wait", async (next) => {
  const { ask, started, shown } = bench(100);
  ask("a");
  await vi.advanceTimersByTimeAsync(250);
  ask(next);
  await vi.runAllTimersAsync();
  expect(started).not.toContain("a2");
  expect(shown).toEqual(next ? ["a0", "b0", "b0b1b2b3b4b5 sharp"] : ["a0"]);
});

test("a slow first pass is given up for a newer question, and a failure clears the picture", async () => {
  const { ask, shown } = bench(5000);
  ask("a");
  await vi.advanceTimersByTimeAsync(50);
  ask("!");
  await vi.runAllTimersAsync();
  expect(shown).toEqual([null]);
});

test("bands cover every row once", () => {
  expect(rowBands(100, 7, 300).join(" ")).toBe("0,3 3,6 6,7");
  expect(rowBands(100, 2, 1).join(" ")).toBe("0,1 1,2");
});
