import { expect, it } from "vitest";
import { observedOrder } from "./observed-order.ts";

it.each([1, 1.5, 2, 3])("recovers the order %d and ignores the rounding at the end", (order) => {
  const residuals = [0.9];
  while (residuals.at(-1) > 1e-16) residuals.push(Math.max(0.5 * residuals.at(-1) ** order, 1e-16));
  expect(observedOrder(residuals)).toBeCloseTo(order, 10);
});

it("is about 2 on the printed Table 2", () => {
  expect(observedOrder([127.3197, 0.3516159, 4.875888e-2, 1.511531e-4, 7.295537e-10, 1.102302e-15])).toBeCloseTo(
    2.1,
    1,
  );
});

it.each([[[]], [[5, 1.4, 0]], [[1, 2, 1, 2]], [[1, 1, 1]], [[4, 2, 1, Number.NaN]]])("is null for %j", (residuals) => {
  expect(observedOrder(residuals)).toBeNull();
});

it("is not misled by one lucky step, nor by the jitter of slow ones", () => {
  expect(observedOrder([4.9, 4.3e-2, 3.4e-2, 5.6e-5, 6.2e-8, 1.8e-16])).toBeGreaterThan(1.6);
  for (let length = 15; length < 30; length++) {
    const residuals = Array.from({ length }, (_, k) => 0.5 ** k * (1 + 0.25 * Math.sin(5 * k)));
    expect(observedOrder(residuals)).toBeCloseTo(1, 1);
  }
});
