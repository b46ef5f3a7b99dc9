import type { Model } from "../../../src/index.ts";
import { turnTo, useDoc } from "../../state/store.ts";
import { planeOf } from "../problem/written-space.ts";

/** Chooses the two variables of a plane section. Choosing one that is already shown swaps the two. */
export function PlanePicker({ model }: { model: Model }) {
  const [, across, up] = planeOf(
    model,
    useDoc((doc) => doc.plane),
  ) as [null, number, number];
  const choices = model.variables.map(({ name }, i) => (
    <option key={name} value={i}>
      {name}
    </option>
  ));
  const choose = (a: number, b: number) => turnTo({ plane: a === b ? [up, across] : [a, b] });
  return (
    <span className="plane-picker">
      <select
        className="select"
        aria-label="Variable across"
        value={across}
        onChange={({ target }) => choose(Number(target.value), up)}
      >
        {choices}
      </select>
      <select
        className="select"
        aria-label="Variable up"
        value={up}
        onChange={({ target }) => choose(across, Number(target.value))}
      >
        {choices}
      </select>
    </span>
  );
}
