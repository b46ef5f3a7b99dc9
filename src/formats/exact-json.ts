/** The shortest decimal that reads back to the same bits. `String` drops the sign of −0. */
function exactNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** `JSON.stringify` for plain data, but −0 and ±∞ survive `JSON.parse`, and typed arrays are lists. */
export function exactJson(value: unknown): string {
  if (typeof value === "number" && !Number.isNaN(value)) return exactNumber(value).replace("Infinity", "1e999");
  if (Array.isArray(value) || value instanceof Float64Array || value instanceof Int32Array) {
    return `[${Array.from(value, exactJson).join(",")}]`;
  }
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${exactJson(member)}`).join(",")}}`;
}
