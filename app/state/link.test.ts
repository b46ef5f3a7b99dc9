import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encodeLink, InputError, readModel, setStart, setValue } from "../../src/index.ts";
import { readDocument } from "./document.ts";
import { EXAMPLES } from "./examples.ts";
import { documentFromLink, linkOf, pageKeysOf } from "./link.ts";

const number = fc.double({ noNaN: true, noDefaultInfinity: true });
const triple = fc.tuple(number, number, number);
const example = (name) => EXAMPLES.find((candidate) => candidate.name === name).doc;

describe("a link restores its document", () => {
  test("for any settings, text and camera, to the bit", () => {
    const documents = fc.record({
      model: fc.string({ unit: "binary" }),
      method: fc.constantFrom("auto", "newton", "safeguarded", "interior-point"),
      view: fc.constantFrom("projection", "newton", "complementarity"),
      tolerance: fc.option(fc.double({ min: 0, max: 1, noNaN: true })),
      step: fc.option(fc.nat()),
      picture: fc.oneof(fc.nat(), fc.constantFrom("variables", null)),
      layers: fc.dictionary(fc.constantFrom("x", "s", "levels"), fc.boolean()),
      camera: fc.record({
        angles: fc.option(fc.tuple(number, number)),
        zoom: fc.double({ min: 0.01, max: 100, noNaN: true }),
        pan: fc.tuple(number, number),
        orthographic: fc.boolean(),
        frame: fc.constant(null),
      }),
    });
    fc.assert(
      fc.property(documents, (fields) => {
        const doc = readDocument(fields);
        expect(documentFromLink(`#${linkOf(doc)}`)).toEqual(doc);
      }),
      { seed: 1 },
    );
  });

  test("for any dragged start and data", () => {
    const moderate = fc.double({ min: -1e9, max: 1e9, noNaN: true });
    fc.assert(
      fc.property(triple, fc.tuple(moderate, moderate), (start, b1) => {
        const started = { ...example("3.6"), model: setStart(example("3.6").model, "x", start) };
        expect([...readModel(documentFromLink(linkOf(started)).model).problem.start.x]).toEqual(start);
        const moved = { ...example("4.3"), model: setValue(example("4.3").model, "b1", b1) };
        expect(documentFromLink(linkOf(moved))).toEqual(moved);
      }),
      { seed: 2 },
    );
  });

  test("in readable keys wherever they suffice", () => {
    for (const { name, doc } of EXAMPLES) expect(linkOf(doc)).toBe(`example=${name}`);
    const link = "example=3.6&view=projection&step=1&eps=0.9";
    expect(linkOf(documentFromLink(link))).toBe(link);
    expect(readModel(documentFromLink("#example=4.3&b1=3%2C1").model).points[0].value).toEqual([3, 1]);
  });

  test("whatever keys of the page stand beside it", () => {
    expect(documentFromLink("#embed=1&example=4.2&theme=dark")).toEqual(example("4.2"));
    expect(pageKeysOf("#embed=1&example=4.2&theme=dark")).toEqual({ embed: "1", theme: "dark" });
    expect(documentFromLink("")).toEqual(example("3.6"));
  });
});

describe("a bad link says what is wrong", () => {
  const packed = encodeLink(example("4.3"));

  test("wherever it is cut", () => {
    for (let end = 1; end < packed.length; end++)
      expect(() => documentFromLink(packed.slice(0, end))).toThrow(InputError);
    expect(() => documentFromLink(packed.slice(0, -9))).toThrow(/cut off/);
  });

  test.each([
    [packed.replace("v1", "v2"), /newer release/],
    [encodeLink({ model: "", method: "magic" }), /"method" cannot be used/],
    [encodeLink([1, 2]), /edited/],
    ["example=9.9", /"9.9".*3\.6/],
    ["example=3.6&epsilon=1", /"epsilon"/],
    ["example=3.6&eps=abc", /eps to "abc".*a number/],
    ["example=4.3&b1=1", /2 numbers/],
    ["example=3.6&view=other", /"view".*must be "projection" or "newton" or "complementarity", and is "other"/],
    ["example=3.6&%E0=1", /no setting/],
  ])("%#", (link, message) => expect(() => documentFromLink(link)).toThrow(message));
});
