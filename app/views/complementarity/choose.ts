import type { Doc } from "../../state/document.ts";
import { readableModel } from "../../state/reading.ts";
import { currentDoc, look, turnTo } from "../../state/store.ts";

/** Chooses the map's point or the block in the picture. The camera stays where the picture shows the same space. */
export function choose(change: Partial<Doc["complementarity"]>): void {
  const { model, complementarity: before } = currentDoc();
  const complementarity = { ...before, ...change };
  const points = readableModel(model)?.points ?? [];
  const spaceOf = ({ point, block }: Doc["complementarity"]) => {
    const chosen = points.find(({ name }) => name === point) ?? points[0];
    return `${block} ${chosen?.among ?? chosen?.name}`;
  };
  (spaceOf(before) === spaceOf(complementarity) ? look : turnTo)({ complementarity });
}
