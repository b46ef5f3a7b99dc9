import tables from "../../../examples/printed-tables.json";
import { exampleOf } from "../../state/examples.ts";

/** A table as the paper prints it, with what explains the differences from ours. */
export type PrintedTable = (typeof tables)[number];

export function printedTableOf(text: string): PrintedTable | undefined {
  const name = exampleOf(text)?.name;
  return tables.find(({ examples }) => examples.some((example) => example === name));
}
