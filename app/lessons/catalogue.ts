import names from "../../lessons/index.json";
import { InputError } from "../../src/index.ts";
import { type Lesson, readLesson, unpackLesson } from "./format.ts";

const files = import.meta.glob<unknown>("../../lessons/*.lesson.json", { import: "default", eager: true });

/** The built-in lessons in the order of a course, by the address's `lesson` key. */
export const LESSONS: ReadonlyMap<string, Lesson> = new Map(
  names.map((name) => [name, readLesson(files[`../../lessons/${name}.lesson.json`])]),
);

/** The lesson that the address's key names or holds. Throws an InputError that says what is wrong. */
export function lessonOf(key: string): Lesson {
  const known = LESSONS.get(key);
  if (known) return known;
  if (/^v\d/.test(key)) return unpackLesson(key);
  throw new InputError(`There is none named "${key.slice(0, 40)}". The lessons are ${names.join(", ")}.`);
}

export const lessonAfter = (key: string): string | undefined => names.find((_, i) => names[i - 1] === key);
export const lessonBefore = (key: string): string | undefined => names.find((_, i) => names[i + 1] === key);
