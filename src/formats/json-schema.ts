import * as v from "valibot";
import { nearestWord } from "../input/nearest-word.ts";

/** A list of rows, or the nonzero entries as three lists of one length, with indices from 0. */
export type JsonMatrix =
  | readonly (readonly number[])[]
  | { readonly row: readonly number[]; readonly column: readonly number[]; readonly value: readonly number[] };

/** The standard form as JSON: optimise f(x) subject to Ax = b, x ∈ K₁ × … × K_r × ℝ^free. */
export interface StandardForm {
  readonly cones: readonly number[];
  readonly free?: number;
  readonly sense?: "minimize" | "maximize";
  /** f(x) = constant + cᵀx + ½xᵀQx, unless `objective` is given. */
  readonly constant?: number;
  readonly c?: readonly number[];
  readonly Q?: JsonMatrix;
  /** f as an expression in x1…xn. */
  readonly objective?: string;
  readonly A?: JsonMatrix;
  readonly b?: readonly number[];
  readonly start?: {
    readonly x?: readonly number[];
    readonly mu?: readonly number[];
    readonly lambda?: readonly number[];
  };
}

export type JsonPath = readonly (string | number)[];

/** Makes the error for the value at `path`; `complaint` continues a sentence that begins with that value's name. */
export type Refuse = (path: JsonPath, complaint: string) => Error;

/** Checks keys and types; sizes are the reader's to check. */
export function checkStandardForm(value: unknown, refuse: Refuse): StandardForm {
  const result = v.safeParse(schema(), value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  throw refuse(
    path.map(({ key }) => (typeof key === "number" ? key : String(key))),
    message,
  );
}

function schema() {
  const mustBe = (what: string) => (issue: v.BaseIssue<unknown>) => `must be ${what}, not ${describe(issue.input)}.`;
  const number = v.pipe(v.number(mustBe("a number")), v.finite(mustBe("a finite number")));
  const whole = (least: number) => {
    const message = mustBe(`a whole number of at least ${least}`);
    return v.pipe(v.number(message), v.integer(message), v.minValue(least, message));
  };
  const list = (item: v.GenericSchema<number>) => v.array(item, mustBe("a list of numbers"));
  const object = <Entries extends v.ObjectEntries>(entries: Entries) =>
    v.pipe(
      v.custom<object>(isRecord, mustBe("an object")),
      // Before the entries, so that a misspelt key is reported as that and not as a missing one.
      v.rawCheck(({ dataset, addIssue }) => {
        if (!dataset.typed) return;
        const input = dataset.value as Record<string, unknown>;
        const key = Object.keys(input).find((name) => !Object.hasOwn(entries, name));
        if (key === undefined) return;
        const message = unknownKey(key, Object.keys(entries));
        addIssue({ message, path: [{ type: "object", origin: "key", input, key, value: input[key] }] });
      }),
      v.object(entries, "is missing."),
    );
  /** Other languages write what is absent as null. */
  const optional = <Output>(wrapped: v.GenericSchema<unknown, Output>) =>
    v.optional(
      v.pipe(
        v.nullable(wrapped),
        v.transform((value) => value ?? undefined),
      ),
    );
  const rows = v.array(v.array(number, mustBe("a row, as a list of numbers")), mustBe("a list of rows"));
  const entries = object({ row: list(whole(0)), column: list(whole(0)), value: list(number) });
  const matrix = optional(v.lazy((input) => (isRecord(input) ? entries : rows)));
  const vector = optional(list(number));
  return object({
    cones: list(whole(1)),
    free: optional(whole(0)),
    sense: optional(v.picklist(["minimize", "maximize"], mustBe('"minimize" or "maximize"'))),
    constant: optional(number),
    c: vector,
    Q: matrix,
    objective: optional(v.string(mustBe("an expression in a string"))),
    A: matrix,
    b: vector,
    start: optional(object({ x: vector, mu: vector, lambda: vector })),
  });
}

function isRecord(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function describe(value: unknown): string {
  if (typeof value === "string") return `the text ${JSON.stringify(value.slice(0, 40))}`;
  return Array.isArray(value) ? "a list" : isRecord(value) ? "an object" : String(value);
}

function unknownKey(key: string, known: readonly string[]): string {
  const nearest = nearestWord(key, known);
  return `is an unknown key. ${nearest ? `Did you mean "${nearest}"?` : `The keys are ${known.join(", ")}.`}`;
}
