import type { Shape } from "./figure.ts";

/** Gives the same shapes again while the arguments, plain data, stay equal. Such shapes are projected only once. */
export function lasting<Arguments extends unknown[]>(build: (...given: Arguments) => Shape[]) {
  let last: { key: string; shapes: readonly Shape[] } | undefined;
  return (...given: Arguments): readonly Shape[] => {
    const key = JSON.stringify(given);
    if (last?.key !== key) last = { key, shapes: build(...given) };
    return last.shapes;
  };
}
