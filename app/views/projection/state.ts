import * as v from "valibot";

export const projectionSchema = v.object({});
