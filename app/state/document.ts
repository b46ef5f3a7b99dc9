import * as v from "valibot";
import { InputError, METHODS } from "../../src/index.ts";
import { HOME } from "../render/lens.ts";
import { complementaritySchema } from "../views/complementarity/state.ts";
import { basinsSchema } from "../views/newton/basins/state.ts";
import { projectionSchema } from "../views/projection/state.ts";
import { causeOf, count, vec2, vec3, within } from "./schemas.ts";

export const VIEWS = ["projection", "newton", "complementarity"] as const;
export type View = (typeof VIEWS)[number];

export const ZOOM = { min: 1e-3, max: 1e6 } as const;
export const TOLERANCE = { min: 0, max: 1 } as const;
export const ITERATIONS = { min: 0, max: 1000 } as const;

const frame = v.pipe(
  v.object({ min: vec3, max: vec3 }),
  v.check(({ min, max }) => min.every((low, i) => low <= max[i]) && min.some((low, i) => low < max[i]), "It is empty"),
);

const camera = v.object({
  angles: v.nullable(vec2),
  zoom: within(ZOOM),
  pan: vec2,
  orthographic: v.boolean(),
  frame: v.nullable(frame),
});

/** A field that a later release adds needs a default, and no default may change: stored documents rely on them. */
const schema = v.object({
  model: v.string(),
  /** The file that the text came from. It names a problem that has no title. */
  fileName: v.optional(v.string(), ""),
  method: v.optional(v.picklist(METHODS), "auto"),
  /** Null leaves this and the next to the solver. */
  tolerance: v.optional(v.nullable(within(TOLERANCE)), null),
  maxIterations: v.optional(v.nullable(v.pipe(within(ITERATIONS), v.integer())), null),
  tie: v.optional(v.picklist(["largest", "smallest"]), "largest"),
  view: v.optional(v.picklist(VIEWS), "newton"),
  /** Null follows the last iterate. */
  step: v.optional(v.nullable(count), null),
  /** A cone's index, or the problem as it was written; null chooses by the model. */
  picture: v.optional(v.nullable(v.union([count, v.literal("variables")])), null),
  /** The two variables that span a plane section; null chooses by the model. */
  plane: v.optional(v.nullable(v.pipe(v.tuple([count, count]), v.readonly())), null),
  /** Only the layers that were switched; each view knows its own defaults. */
  layers: v.optional(v.record(v.string(), v.boolean()), {}),
  camera: v.optional(camera, HOME as v.InferInput<typeof camera>),
  projection: v.optional(projectionSchema, {}),
  complementarity: v.optional(complementaritySchema, {}),
  basins: v.optional(basinsSchema, {}),
});

/** All that a link, an undo step, an autosave or a lesson step holds. Nothing in it is derived. */
export type Doc = Readonly<v.InferOutput<typeof schema>>;

/** Checks a stored value and fills in what it leaves out. */
export function readDocument(value: unknown): Doc {
  const parsed = v.safeParse(schema, value);
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const field = v.getDotPath(issue);
  throw new InputError(field ? `Its "${field}" cannot be used. ${causeOf(issue)}` : "It holds no document.");
}

export const sameDocument = (a: Doc, b: Doc): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);
