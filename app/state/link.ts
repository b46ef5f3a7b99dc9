import { decodeLink, encodeLink, InputError, type Model, setValue } from "../../src/index.ts";
import { type Doc, readDocument, sameDocument } from "./document.ts";
import { DEFAULT_EXAMPLE, EXAMPLES, exampleOf } from "./examples.ts";
import { readableModel } from "./reading.ts";

/** Keys that say how the page is shown and not what it holds. They stay in the address as the document changes. */
const PAGE_KEYS = ["embed", "controls", "panel", "present", "lesson", "at", "theme"];
/** Fields of the document that a link may spell out. Any other key names a slider or a point. */
const READABLE_FIELDS = ["view", "method", "tie", "step", "picture"] as const;

const pairsOf = (hash: string): [key: string, value: string][] =>
  hash
    .replace(/^#/, "")
    .split("&")
    .filter(Boolean)
    .map((pair) => {
      const [key, ...value] = unescaped(pair).split("=");
      return [key, value.join("=")];
    });

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export const pageKeysOf = (hash: string): Record<string, string> =>
  Object.fromEntries(pairsOf(hash).filter(([key]) => PAGE_KEYS.includes(key)));

/** Whether a link says anything of its document, beside how the page is shown. */
export const namesDocument = (hash: string): boolean => pairsOf(hash).some(([key]) => !PAGE_KEYS.includes(key));

const parametersOf = (model: Model | null) => [
  ...(model?.sliders.map(({ name, value }) => ({ name, value: [value] })) ?? []),
  ...(model?.points ?? []),
];

const isPacked = (key: string) => /^v\d+$/.test(key);
const quoted = (text: string) => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** The document that follows `#` in an address. Throws an InputError that says what is wrong with the link. */
export function documentFromLink(hash: string): Doc {
  const pairs = pairsOf(hash).filter(([key]) => !PAGE_KEYS.includes(key));
  const source = pairs.find(([key]) => key === "example") ?? pairs.find(([key]) => isPacked(key));
  return pairs
    .filter((pair) => pair !== source)
    .reduce(adjusted, source ? sourceDocument(source) : DEFAULT_EXAMPLE.doc);
}

function sourceDocument([key, value]: [string, string]): Doc {
  if (key !== "example") return checked(decodeLink(`${key}=${value}`));
  const example = EXAMPLES.find(({ name }) => name === value.replace(/\.socp$/, ""));
  if (example) return example.doc;
  const names = EXAMPLES.map(({ name }) => name).join(", ");
  throw new InputError(`This link names the example ${quoted(value)}, but the examples are ${names}.`);
}

function checked(value: unknown): Doc {
  try {
    return readDocument(value);
  } catch (error) {
    throw new InputError(`This link was edited or made by a newer release. ${(error as Error).message}`);
  }
}

function adjusted(doc: Doc, [key, value]: [string, string]): Doc {
  if (READABLE_FIELDS.some((field) => field === key)) {
    return checked({ ...doc, [key]: /^\d+$/.test(value) ? Number(value) : value });
  }
  const parameter = parametersOf(readableModel(doc.model)).find(({ name }) => name === key);
  if (!parameter)
    throw new InputError(`This link sets ${quoted(key)}, which is no setting, slider or point of its problem.`);
  const numbers = value
    .replace(/^\(|\)$/g, "")
    .split(",")
    .map((part) => (part.trim() ? Number(part) : Number.NaN));
  const size = parameter.value.length;
  if (numbers.length !== size || !numbers.every(Number.isFinite)) {
    const wanted = size === 1 ? "a number" : `${size} numbers with commas between them`;
    throw new InputError(`This link sets ${key} to ${quoted(value)}, where it needs ${wanted}.`);
  }
  return { ...doc, model: setValue(doc.model, key, numbers) };
}

/** What follows `#`: readable keys where they say it all, and the packed document otherwise. */
export function linkOf(doc: Doc): string {
  return readableLink(doc) ?? encodeLink(doc);
}

function readableLink(doc: Doc): string | null {
  const example = exampleOf(doc.model);
  if (!example) return null;
  const original = parametersOf(readableModel(example.doc.model));
  const link = [
    `example=${example.name}`,
    ...READABLE_FIELDS.filter((field) => doc[field] !== example.doc[field]).map((field) => `${field}=${doc[field]}`),
    ...parametersOf(readableModel(doc.model))
      .filter(({ value }, i) => String(value) !== String(original[i].value))
      .map(({ name, value }) => `${encodeURIComponent(name)}=${value}`),
  ].join("&");
  try {
    return sameDocument(documentFromLink(link), doc) ? link : null;
  } catch {
    return null;
  }
}
