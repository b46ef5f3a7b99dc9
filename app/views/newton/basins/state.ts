import * as v from "valibot";

export const basinsSchema = v.object({
  /** The part of the start that the plane varies, where the picture shows both. */
  through: v.optional(v.picklist(["x", "lambda"]), "x"),
  /** Of a picture in three dimensions. `upright` is the upright plane that faces the opening camera better. */
  plane: v.optional(v.picklist(["upright", "sideways", "level"]), "upright"),
});

export type BasinsState = v.InferOutput<typeof basinsSchema>;
