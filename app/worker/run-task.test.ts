import { expect, test } from "vitest";
import { run } from "./run-task.ts";

const objectiveOf = (text) => run({ text, options: { method: "auto" } }, () => {}).objective;

test.each(["minimize (1 - x)^2 + 10 (y - x^2)^2", "minimize (x - 0.7)^2 + (y - 1.1)^2\nsubject to norm(x, y) <= 3"])(
  "rounding is not shown as the objective of %j",
  (text) => expect(objectiveOf(text)).toBe(0),
);

test.each(["minimize 1e-14 x\nsubject to x >= 1", "minimize 1e-14 exp(x)\nsubject to x >= 0"])(
  "the tiny objective of %j is",
  (text) => expect(objectiveOf(text) / 1e-14).toBeCloseTo(1, 9),
);
