import { type Expression, mul, sum } from "./expression.ts";
import { fail, MODEL_LIMITS, spend } from "./limits.ts";

/** A number (one item), a vector, or with `columns` a matrix, row by row. */
export interface Tensor {
  readonly items: readonly Expression[];
  readonly columns?: number;
}

export const isScalar = ({ items }: Tensor) => items.length === 1;
export const scalar = (e: Expression): Tensor => ({ items: [e] });
export const matrix = (items: readonly Expression[], columns: number): Tensor =>
  columns > 1 ? { items, columns } : { items };
export const map = ({ items, columns }: Tensor, f: (e: Expression, k: number) => Expression): Tensor => {
  spend(items.length);
  return { items: items.map(f), columns };
};

export function join(parts: readonly Tensor[]): Expression[] {
  for (const { items } of parts) spend(items.length);
  return parts.flatMap(({ items }) => items);
}

export function vector(parts: readonly Tensor[]): Expression[] {
  if (parts.some(({ columns }) => columns))
    fail("a matrix stands where a vector belongs. Multiply it by one, as in A x");
  const items = join(parts);
  if (items.length > MODEL_LIMITS.dimension) fail(`a vector has at most ${MODEL_LIMITS.dimension} components`);
  return items;
}

function describe({ items: { length }, columns }: Tensor): string {
  return columns ? `a ${length / columns} × ${columns} matrix` : `${length} component${length === 1 ? "" : "s"}`;
}

export function mismatch(a: Tensor, b: Tensor): never {
  const other = isScalar(a) ? b : a;
  const ways =
    isScalar(a) || isScalar(b)
      ? `Write out each component, or declare a vector, as in variables x[${other.columns ?? other.items.length}]`
      : "Give both sides the same length";
  return fail(
    `the dimensions differ: ${describe(a)} against ${a.columns ? describe(b) : describe(b).replace(/ comp.*/, "")}. ${ways}`,
  );
}

export function requireSameShape(a: Tensor, b: Tensor): void {
  if (a.items.length !== b.items.length || a.columns !== b.columns) mismatch(a, b);
}

export function transpose(a: Tensor): Tensor {
  const { items, columns } = a;
  if (!columns) return a;
  const rows = items.length / columns;
  return matrix(map(a, (_, k) => items[(k % rows) * columns + Math.floor(k / rows)]).items, rows);
}

/** The matrix product; a vector is a row on the left and a column on the right. */
export function contract(a: Tensor, b: Tensor): Tensor {
  const inner = a.columns ?? a.items.length;
  const columns = b.columns ?? 1;
  if (inner * columns !== b.items.length) mismatch(a, b);
  const items: Expression[] = [];
  for (let from = 0; from < a.items.length; from += inner) {
    const row = a.items.slice(from, from + inner);
    for (let j = 0; j < columns; j++) items.push(sum(row.map((e, k) => mul(e, b.items[k * columns + j]))));
  }
  return a.columns ? matrix(items, columns) : { items };
}
