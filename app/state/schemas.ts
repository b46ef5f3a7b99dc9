import * as v from "valibot";

export const finite = v.pipe(v.number(), v.finite());
export const count = v.pipe(v.number(), v.integer(), v.minValue(0));
export const vec2 = v.pipe(v.tuple([finite, finite]), v.readonly());
export const vec3 = v.pipe(v.tuple([finite, finite, finite]), v.readonly());
export const within = ({ min, max }: { min: number; max: number }) => v.pipe(finite, v.minValue(min), v.maxValue(max));

/** Why a value was refused, in a sentence. */
export function causeOf({ kind, expected, received, message }: v.BaseIssue<unknown>): string {
  const wanted = expected?.replace(/^\(|\)$/g, "").replaceAll(" | ", " or ");
  const cause = kind === "schema" ? `It must be ${wanted}, and is ${received.slice(0, 40)}` : message;
  return `${cause.slice(0, 200)}.`;
}
