import { expect, it } from "vitest";
import { readModel } from "../model/index.ts";
import { solve } from "../solve/index.ts";
import { analyse, verdict } from "./index.ts";

function words(text) {
  const { problem } = readModel(text);
  const result = solve(problem);
  const reached = result.status === "solved" || result.status === "approximate";
  return verdict(problem, result, reached ? analyse(problem, result) : null).detail;
}

it.each([
  "min exp(x)",
  "min log(1 + exp(-x))",
  "min t - x st norm(x, 1) <= t",
  "min t st (x, t, sqrt(2)) in Kr",
  "min y st norm(x - 1, y) <= 1, norm(x + 1, y) <= 1",
  "min y st x^2 + y^2 <= 1, x >= 1",
])("certifies nothing for %j, which has no KKT point", (text) => {
  expect(words(text)).not.toMatch(/The point is (the only|a) |W is nonsingular/);
});

it.each([
  "min x st 1e-9 x >= 1",
  "min x + y st x^2 + y^2 <= 1e14",
  "min t st x^2 <= t, x >= 1e4",
  "min 1e-12 x^2 - x",
  "min (x - 5)^4",
  "min exp(x + y) - x - y",
  "min exp(x) + exp(y) st x + y = 1, 2 x + 2 y = 2",
])("still certifies the far or flat minimiser of %j", (text) => {
  expect(words(text)).toMatch(/The point is (the only|a global) minimiser/);
});
