import { type JSONPath, printParseErrorCode, visit } from "jsonc-parser";
import { InputError, type Place } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { placeAt } from "../input/place.ts";

const SYNTAX_ERRORS: Readonly<Record<string, string>> = {
  PropertyNameExpected: "Expected a key in double quotes. No comma comes after the last member.",
  ValueExpected: "Expected a value. No comma comes after the last item.",
  ColonExpected: "Expected a colon after the key.",
  CommaExpected: "Expected a comma or a closing bracket.",
  CloseBraceExpected: 'A closing "}" is missing. Was the file cut off?',
  CloseBracketExpected: 'A closing "]" is missing. Was the file cut off?',
  EndOfFileExpected: "Expected the end of the file. A file holds one problem.",
  InvalidCommentToken: "JSON has no comments.",
  UnexpectedEndOfString: "This string has no closing quote.",
  UnexpectedEndOfNumber: "This number is incomplete.",
};

/** `JSON.parse`, but an error has its line and column, and a repeated key or deep nesting is an error too. */
export function parseJson(text: string): unknown {
  const open: (Set<string> | null)[] = [];
  const enter = (keys: Set<string> | null, offset: number) => {
    if (open.push(keys) <= LIMITS.nesting) return;
    throw new InputError(`This is past the limit of ${LIMITS.nesting} levels of nesting.`, placeAt(text, offset, 1));
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: (offset) => enter(new Set(), offset),
      onArrayBegin: (offset) => enter(null, offset),
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, offset, length) {
        if (open.at(-1)?.has(key)) throw new InputError(`"${key}" is given twice.`, placeAt(text, offset, length));
        open.at(-1)?.add(key);
      },
      onError(code, offset, length) {
        const found = text.slice(offset, offset + Math.min(length, 40));
        const reason =
          SYNTAX_ERRORS[printParseErrorCode(code)] ??
          `JSON does not allow ${found}. Keys and strings take straight double quotes, and numbers look like -0.5 or 1e3.`;
        throw new InputError(
          offset < text.length ? reason : "The JSON ends too early. Was the file cut off?",
          placeAt(text, offset, length),
        );
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** Where the value at `path` stands, or else the nearest value that should contain it. */
export function placeOfPath(text: string, path: readonly (string | number)[]): Place {
  let found = { offset: 0, length: 1 };
  const note = (offset: number, length: number, _line: number, _column: number, pathHere: () => JSONPath) => {
    if (pathHere().every((key, depth) => key === path[depth])) found = { offset, length };
  };
  visit(text, { onObjectBegin: note, onArrayBegin: note, onLiteralValue: (_value, ...where) => note(...where) });
  return placeAt(text, found.offset, found.length);
}
