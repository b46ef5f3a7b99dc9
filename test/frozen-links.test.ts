import { expect, test } from "vitest";
import { lessonOf } from "../app/lessons/catalogue.ts";
import { documentFromLink } from "../app/state/link.ts";
import { readProblem, solve } from "../src/library.ts";
// Links that users hold. Entries are added, and never changed or removed.
import frozen from "./fixtures/frozen-links.json";

test.each(frozen.links)("link %# still opens the same problem in the same way", ({ link, doc, objective }) => {
  const opened = documentFromLink(`#${link}`);
  expect(opened).toMatchObject(doc);
  expect(solve(readProblem(opened.model)).objective).toBeCloseTo(objective, 8);
});

test.each(frozen.lessons)("lesson link %# still opens whole", ({ key, lesson }) => {
  expect(lessonOf(key)).toMatchObject(lesson);
});

test.each(["cone", "kinks", "newton", "degeneracy"])("the lesson %s keeps its name", (name) => {
  expect(lessonOf(name).steps.length).toBeGreaterThan(0);
});
