import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/index.ts";
import { run } from "../worker/run-task.ts";
import { LESSONS, lessonOf } from "./catalogue.ts";
import { holds } from "./checks.ts";
import { lessonFromFile, lessonText, packLesson, unpackLesson } from "./format.ts";
import { piecesOf } from "./pieces.ts";

const runOf = ({ model, method, tie }) => run({ text: model, options: { method, tie } }, () => {});
const stepOf = (name, title) => LESSONS.get(name).steps.find((step) => step.title === title);
const fromText = (text) => lessonFromFile(new Blob([text]));

describe.each([...LESSONS])("the lesson %s", (_, lesson) => {
  test("has no check that holds when its step opens", () => {
    const met = lesson.steps.filter(({ check, doc }) => check && holds(check, doc, runOf(doc)));
    expect(met.map(({ title }) => title)).toEqual([]);
  });

  test("typesets", () => {
    for (const { text, isMath } of lesson.steps.flatMap(({ text, task }) => piecesOf(`${text} ${task}`))) {
      if (isMath)
        expect(() => katex.renderToString(text, { macros: { "\\tint": "\\textcolor{#1}{#2}" } })).not.toThrow();
      else expect(text).not.toMatch(/[$\\]/);
    }
  });

  test("survives a link and a file", async () => {
    expect(unpackLesson(packLesson(lesson))).toEqual(lesson);
    expect(await fromText(`\ufeff${lessonText(lesson).replaceAll("\n", "\r\n")}`)).toEqual(lesson);
  });
});

test("the runs are as their captions say", () => {
  const resultOf = (title) => runOf(stepOf("newton", title).doc).result;
  const { x, lambda } = resultOf("What a solution looks like");
  for (const [i, value] of [1, 1, 0, 1, -1, 0].entries()) expect([...x, ...lambda][i]).toBeCloseTo(value, 12);
  const residuals = resultOf("The digits double").iterates.map(({ residual }) => residual.toExponential(0));
  expect(residuals.slice(6, 9)).toEqual(["5e-2", "2e-4", "7e-10"]);
  expect(resultOf("The method is only local")).toMatchObject({ status: "cycling", period: 2 });
  expect(resultOf("A safeguard")).toMatchObject({ status: "singular", iterates: [{ step: "start" }] });
  expect(runOf(stepOf("degeneracy", "The smallest circle").doc).analysis.blocks).toEqual(["B", "I", "B"]);
});

describe("a bad lesson says what is wrong", () => {
  const step = { link: "example=3.6" };
  const withSteps = (...steps) => JSON.stringify({ format: "lorentz-lab-lesson", version: 1, steps });

  test.each([
    ["minimize x", /is JSON/],
    ['{"cones":[3]}', /not a lesson/],
    [withSteps(step).replace('"version":1', '"version":2'), /newer release/],
    [withSteps(), /no steps/],
    [withSteps(...Array(61).fill(step)), /"steps".*more than 60/],
    [withSteps(step, {}), /Step 2: It has neither/],
    [withSteps(step, { link: "example=9" }), /Step 2: .*"9"/],
    [withSteps({ doc: { view: "other" } }), /Step 1: Its "view"/],
    [withSteps({ ...step, text: "a".repeat(1001) }), /Step 1: Its "text".*1000 characters/],
    [withSteps({ ...step, check: { fact: "mood", is: "good" } }), /Step 1: Its "check.fact"/],
    [withSteps({ ...step, check: { fact: "case", is: "constructor" } }), /case is one of 0, I, B/],
  ])("%#", (text, message) => expect(fromText(text)).rejects.toThrow(message));

  test("in a link, wherever it is cut", () => {
    const packed = packLesson({ ...LESSONS.get("cone"), steps: LESSONS.get("cone").steps.slice(0, 1) });
    for (let end = 1; end < packed.length; end += 7) expect(() => lessonOf(packed.slice(0, end))).toThrow(InputError);
    expect(() => lessonOf("cones")).toThrow(/"cones".*cone, kinks/);
  });
});

describe("a caption", () => {
  test("keeps as text what could reach beyond its formula", () => {
    const formulas = ["\\gdef\\eta{1}", "\\htmlClass{blank}{x}", "\\tint{x blank}{x}", "\\begin{alignedat}{999999999}"];
    for (const formula of formulas) expect(piecesOf(`$${formula}$`).some(({ isMath }) => isMath)).toBe(false);
  });

  test("loses no character", () => {
    const captions = fc.string({ unit: fc.constantFrom("$", "a", " ", "<", "\n", "\\def") });
    const joined = (caption) =>
      piecesOf(caption).reduce((all, { text, isMath }) => all + (isMath ? `$${text}$` : text), "");
    fc.assert(
      fc.property(captions, (caption) => joined(caption) === caption),
      { seed: 1 },
    );
    expect(piecesOf("\\$5 or \\$6")).toEqual([{ text: "$5 or $6", isMath: false }]);
  });
});

test("a link of the first release still opens", () => {
  const [step] = unpackLesson(
    "v1=eNoVjEsKAjEQRO9S64z4WwXc6DHERSa02NiTDOlGxCF3t7N7FK_ehmdtSzJESG1U7DdJmich1VoQ8KGm7BQPAWq0KuJ9g7EJ-eXGLTsE5BflN6LXUh6tnHTM7Dque6dZ6hCOPUC4OIG-aVmFLufdCf3R_1OaLCg",
  ).steps;
  expect(step).toMatchObject({ title: "Circle", check: { fact: "case", is: "B0", block: 2 }, doc: { view: "newton" } });
});
