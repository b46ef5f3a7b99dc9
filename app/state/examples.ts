import catalogue from "../../examples/index.json";
import { type Doc, readDocument } from "./document.ts";
import { readableModel } from "./reading.ts";

export interface Example {
  /** The file's name, and the link's `example` key. */
  readonly name: string;
  readonly title: string;
  readonly group: string;
  readonly doc: Doc;
}

const texts = import.meta.glob<string>("../../examples/*.socp", { query: "?raw", import: "default", eager: true });

/** The first comment of a model text, read without parsing the rest. */
export const titleOf = (text: string): string => /^\s*#+\s*(.*)/.exec(text)?.[1].trim() ?? "";

export const EXAMPLES: readonly Example[] = catalogue.map(({ name, group, method = "safeguarded" }) => {
  const model = texts[`../../examples/${name}.socp`];
  return { name, group, title: titleOf(model), doc: readDocument({ model, method }) };
});

export const [DEFAULT_EXAMPLE] = EXAMPLES;

/** The example that a text is, or was made from by changing numbers only. */
export function exampleOf(text: string): Example | undefined {
  const title = titleOf(text);
  const structure = readableModel(text)?.structure;
  return EXAMPLES.find(
    (example) => example.title === title && readableModel(example.doc.model)?.structure === structure,
  );
}
