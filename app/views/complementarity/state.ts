import * as v from "valibot";

export const complementaritySchema = v.object({});
