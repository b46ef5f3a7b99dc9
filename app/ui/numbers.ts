const withMinus = (text: string) => text.replaceAll("-", "−");

function nonFinite(value: number): string {
  return Number.isNaN(value) ? "NaN" : value > 0 ? "∞" : "−∞";
}

/** 1.4e+0, as residuals are printed. */
export function scientific(value: number, decimals = 1): string {
  if (!Number.isFinite(value)) return nonFinite(value);
  return value === 0 ? "0" : withMinus(value.toExponential(decimals));
}

/** A coordinate in a column of about seven characters. `size` is that of the column's values, where they may be tiny. */
export function fixed(value: number, size = 1, decimals = 3): string {
  if (!(Math.abs(value) < 1e4) || size < 1e-2) return scientific(value, 1);
  return withMinus(value.toFixed(Math.abs(value) < 100 ? decimals : 1).replace(/^-(?=[0.]+$)/, ""));
}

/** Three significant digits at most, with no trailing zeros. */
export function short(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size !== 0 && !(size >= 1e-3 && size < 1e5)) return scientific(value, 1);
  return withMinus(String(Number(value.toPrecision(digits))));
}

/** Ten significant digits, for an answer. */
export const long = (value: number): string => withMinus(String(Number(value.toPrecision(10))));

/** LaTeX: simple fractions as fractions, powers of ten as powers. */
export function texNumber(value: number, digits = 2): string {
  for (const denominator of Number.isInteger(value) || Math.abs(value) > 1 ? [] : [2, 3, 4]) {
    const numerator = Math.round(value * denominator);
    if (numerator % denominator !== 0 && Math.abs(value * denominator - numerator) < 1e-12) {
      return `${value < 0 ? "-" : ""}\\tfrac${Math.abs(numerator)}${denominator}`;
    }
  }
  return short(value, digits)
    .replaceAll("−", "-")
    .replace(/e\+?(-?\d+)/, "\\cdot10^{$1}");
}

export const tuple = (values: readonly number[]): string => `(${values.map((value) => short(value)).join(", ")})`;

/** What a person typed, or null if it is no finite number. A fraction such as 1/3 is read too. */
export function parseNumber(text: string): number | null {
  const parts = text.replaceAll("−", "-").split("/");
  if (parts.length > 2 || !parts.every((part) => /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(part))) return null;
  const value = Number(parts[0]) / Number(parts[1] ?? 1);
  return Number.isFinite(value) ? value : null;
}
