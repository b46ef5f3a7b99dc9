import { expect, test } from "vitest";
import { EXAMPLES } from "./examples.ts";
import { currentDoc, edit, look, open, redo, undo } from "./store.ts";

test("a gesture is one undo step, looking is none, and opening can be undone", () => {
  const first = currentDoc();
  const drag = Symbol();
  edit({ model: "a" }, drag);
  edit({ model: "ab" }, drag);
  look({ step: 1 });
  open(EXAMPLES[2].doc);
  undo();
  expect(currentDoc()).toMatchObject({ model: "ab", step: 1 });
  undo();
  expect(currentDoc()).toBe(first);
  undo();
  expect(currentDoc()).toBe(first);
  redo();
  expect(currentDoc().model).toBe("ab");
  edit({ model: "c" }, drag);
  redo();
  expect(currentDoc().model).toBe("c");
  undo();
  expect(currentDoc().model).toBe("ab");
});
