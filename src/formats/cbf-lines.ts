import { InputError, type Place } from "../input/input-error.ts";

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A cursor over the lines of a CBF text that are neither blank nor comments. */
export class CbfLines {
  /** Of the current line. */
  fields: string[] = [];
  private content = "";
  private line = 0;
  private offset = 0;

  constructor(private readonly text: string) {}

  /** Moves to the next line; false at the end of the text. */
  next(): boolean {
    while (this.offset < this.text.length) {
      const lineFeed = this.text.indexOf("\n", this.offset);
      const end = lineFeed < 0 ? this.text.length : lineFeed;
      const content = this.text.slice(this.offset, end);
      const comment = content.indexOf("#");
      this.content = comment < 0 ? content : content.slice(0, comment);
      this.offset = end + 1;
      this.line++;
      const trimmed = this.content.trim();
      if (trimmed === "") continue;
      // No line has more than three fields, so a fourth is enough to refuse it.
      this.fields = trimmed.split(/\s+/, 4);
      return true;
    }
    this.fields = [];
    return false;
  }

  /** Moves to the next line, which must have `count` fields that are `what`. */
  expect(count: number, what: string): void {
    if (!this.next()) throw this.error(`The file ends where ${what} should follow. Was it cut off?`);
    if (this.fields.length !== count) {
      throw this.error(`Expected ${what}, but found ${this.quoted()}.`, this.fields.length > count ? count : 0);
    }
  }

  number(field: number): number {
    const text = this.fields[field];
    if (!NUMBER.test(text)) {
      const hint = /\d,\d/.test(text) ? " Write decimals with a point, and no separator of thousands." : "";
      throw this.error(`Expected a number, but found ${this.quoted(field)}.${hint}`, field);
    }
    const value = Number(text);
    if (!Number.isFinite(value)) throw this.error(`${this.quoted(field)} is too large a number.`, field);
    return value;
  }

  /** A whole number of `things`, at most `limit`. */
  count(field: number, things: string, limit: number): number {
    const value = this.whole(field, `the number of ${things}`);
    if (value > limit) throw this.error(`${value} ${things} are past the limit of ${limit}.`, field);
    return value;
  }

  /** The index of one of `size` things. */
  index(field: number, thing: string, size: number): number {
    const value = this.whole(field, `the index of a ${thing}`);
    if (value >= size) {
      throw this.error(`There is no ${thing} ${value}: the file has declared ${size}, counted from 0.`, field);
    }
    return value;
  }

  place(field = 0): Place {
    const column = this.fields
      .slice(0, field)
      .reduce((from, text) => this.content.indexOf(text, from) + text.length, 0);
    const text = this.fields[field] ?? "";
    return { line: Math.max(this.line, 1), column: this.content.indexOf(text, column) + 1, length: text.length };
  }

  error(reason: string, field = 0): InputError {
    return new InputError(reason, this.place(field));
  }

  /** A field or the whole line, cut short if it is long. */
  quoted(field?: number): string {
    const text = field === undefined ? this.content.trim() : this.fields[field];
    return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
  }

  private whole(field: number, what: string): number {
    if (!/^\+?\d+$/.test(this.fields[field])) {
      throw this.error(`Expected ${what}, but found ${this.quoted(field)}.`, field);
    }
    return Number(this.fields[field]);
  }
}
