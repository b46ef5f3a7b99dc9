import fc from "fast-check";
import { expect, test } from "vitest";
import { readModel } from "../../src/index.ts";
import { REMINDERS } from "./SyntaxReminder.tsx";
import { difference, withoutUnfitStarts } from "./text-changes.ts";
import { continues } from "./typing.ts";

test("a difference turns one text into the other, and is no longer than the edit that was made", () => {
  const piece = fc.string({ unit: fc.constantFrom("1", "0", " ") });
  fc.assert(
    fc.property(piece, piece, piece, piece, (head, old, fresh, tail) => {
      const [before, after] = [head + old + tail, head + fresh + tail];
      const { from, to, insert } = difference(before, after);
      expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
      expect(to - from).toBeLessThanOrEqual(old.length);
      expect(to).toBeGreaterThanOrEqual(from);
    }),
    { seed: 4 },
  );
});

const MODEL = "minimize t\nsubject to (t, x, y) in K\n";

test.each([
  ["start primal = (1, 2)\n", ""],
  ["\nstart primal = (1, 2)\r\nstart lambda = (1, 2, 3)\nstart mu = 1", "\nstart lambda = (1, 2, 3)\n"],
  ["  start primal = (1, # first\n 2)\n# kept\n", "# kept\n"],
])("only the starts that do not fit are removed from %j", (starts, left) => {
  expect(withoutUnfitStarts(MODEL + starts)).toBe(MODEL + left);
});

test.each([
  "start primal = (1, 2, 3)",
  "x <= \nstart primal = (1, 2)",
  "start primal = (1, 2\nx <= 1",
  "start primal = (1, 2); x <= 1",
  "start primal = (1, 2, 3x)",
])("no removal is offered where it could lose more or would not help: %j", (rest) => {
  expect(withoutUnfitStarts(MODEL + rest)).toBeNull();
});

test("an undo step ends at a pause, a line break, a jump, a paste, and between typing and deleting", () => {
  const typed = { kind: "type", from: 4, to: 4, end: 5, breaksLine: false, time: 0 };
  const next = { ...typed, from: 5, to: 5, end: 6, time: 200 };
  expect(continues(typed, next)).toBe(true);
  expect(continues(typed, { ...next, time: 5000 })).toBe(false);
  expect(continues({ ...typed, breaksLine: true }, next)).toBe(false);
  expect(continues(typed, { ...next, from: 9, to: 9, end: 10 })).toBe(false);
  expect(continues({ ...typed, kind: "other" }, { ...next, kind: "other" })).toBe(false);
  const deleted = { ...next, kind: "delete", from: 4, to: 5, end: 4 };
  expect(continues(typed, deleted)).toBe(false);
  expect(continues(deleted, { ...deleted, from: 3, to: 4, end: 3 })).toBe(true);
});

test("the lines of the syntax reminder make a model", () => {
  const { sliders, points } = readModel(REMINDERS.map(([line]) => line).join("\n"));
  expect([...sliders, ...points].map(({ name }) => name)).toEqual(["a", "p"]);
});
