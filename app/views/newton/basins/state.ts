import * as v from "valibot";

export const basinsSchema = v.object({});
