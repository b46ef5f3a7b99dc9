import * as v from "valibot";
import { decodeLink, decodeText, encodeLink, InputError, LIMITS, megabytes } from "../../src/index.ts";
import { type Doc, readDocument } from "../state/document.ts";
import { documentFromLink } from "../state/link.ts";
import { causeOf } from "../state/schemas.ts";
import { type Check, checkSchema } from "./checks.ts";

const FORMAT = "lorentz-lab-lesson";
const VERSION = 1;

/** Characters, but for `steps`. */
export const MOST = { steps: 60, title: 80, text: 1000, task: 300 } as const;

export interface Step {
  readonly title: string;
  /** This and the task hold mathematics between dollar signs. */
  readonly text: string;
  readonly task: string;
  readonly check: Check | null;
  /** The sections to show beside the picture; null shows all. */
  readonly panels: readonly string[] | null;
  readonly doc: Doc;
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
}

const words = (most: number) =>
  v.optional(v.pipe(v.string(), v.maxLength(most, `It is past the limit of ${most} characters`)), "");

const lessonSchema = v.object({
  title: words(MOST.title),
  summary: words(MOST.task),
  steps: v.pipe(v.array(v.unknown()), v.maxLength(MOST.steps, `There are more than ${MOST.steps}`)),
});

const stepSchema = v.object({
  title: words(MOST.title),
  text: words(MOST.text),
  task: words(MOST.task),
  check: v.optional(v.nullable(checkSchema), null),
  panels: v.optional(v.nullable(v.array(v.string())), null),
  /** What follows `#` in a link to the step's document. `doc` overrides its fields. */
  link: v.optional(v.string()),
  doc: v.optional(v.record(v.string(), v.unknown())),
});

function parsed<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  throw new InputError(`${field ? `Its "${field}"` : "It"} cannot be used. ${causeOf(issue)}`);
}

function readStep(value: unknown, index: number): Step {
  try {
    const { link, doc, ...step } = parsed(stepSchema, value);
    if (link === undefined && !doc) throw new InputError('It has neither a "doc" nor a "link".');
    return { ...step, doc: readDocument({ ...documentFromLink(link?.replace(/^[^#]*#/, "") ?? ""), ...doc }) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Step ${index + 1}: ${error.message}`) : error;
  }
}

/** Checks a stored lesson, which may have no steps yet. Throws an InputError that names the step and the field. */
export function readLesson(value: unknown): Lesson {
  if (!v.is(v.object({ format: v.literal(FORMAT), version: v.pipe(v.number(), v.minValue(1)) }), value)) {
    throw new InputError(`It is not a lesson, which begins with "format": "${FORMAT}" and a "version".`);
  }
  if (value.version > VERSION) throw new InputError("It was made by a newer release of Lorentz Lab. Update it first.");
  const { steps, ...lesson } = parsed(lessonSchema, value);
  return { ...lesson, steps: steps.map(readStep) };
}

function playable(lesson: Lesson): Lesson {
  if (lesson.steps.length === 0) throw new InputError("It has no steps.");
  return lesson;
}

const stored = (lesson: Lesson) => ({ format: FORMAT, version: VERSION, ...lesson });

export const lessonText = (lesson: Lesson): string => `${JSON.stringify(stored(lesson), null, 2)}\n`;

/** The value of the address's `lesson` key for a lesson that is not built in. */
export function packLesson(lesson: Lesson): string {
  try {
    return encodeLink(stored(lesson));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError("The lesson is too large for a link. Remove the steps with the largest problems.");
  }
}

export const unpackLesson = (packed: string): Lesson => playable(readLesson(decodeLink(packed)));

/** Whatever packs into a link is far smaller, even with a file's indentation. */
const LARGEST_FILE = 2 * LIMITS.linkBytes;

export async function lessonFromFile(file: Blob): Promise<Lesson> {
  if (file.size > LARGEST_FILE) throw new InputError(`It is past the limit of ${megabytes(LARGEST_FILE)}.`);
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  try {
    return playable(readLesson(JSON.parse(text)));
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`A lesson is JSON, and this is not: ${error.message}.`) : error;
  }
}
