import * as v from "valibot";
import { count } from "../../state/schemas.ts";

export const complementaritySchema = v.object({
  /** The data point that the case map is drawn for; null chooses by the model. */
  point: v.optional(v.nullable(v.string()), null),
  /** The block whose cone is the picture; null shows the data, where the model has any to show. */
  block: v.optional(v.nullable(count), null),
});
