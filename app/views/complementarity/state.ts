import * as v from "valibot";

export const complementaritySchema = v.object({
  /** The data point that the case map is drawn for; null chooses by the model. */
  point: v.optional(v.nullable(v.string()), null),
});
