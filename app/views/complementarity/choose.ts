import type { DataPoint, Model } from "../../../src/index.ts";
import type { Doc } from "../../state/document.ts";
import { readableModel } from "../../state/reading.ts";
import { currentDoc, look, turnTo } from "../../state/store.ts";

/** The point of this name; else the first that the description mentions, which is the one it says to drag; else the first. */
export function mapPoint({ points, description }: Model, asked: string | null): DataPoint | undefined {
  const named = (word: string | null) => points.find(({ name }) => name === word);
  return named(asked) ?? description.split(/\W+/).map(named).find(Boolean) ?? points[0];
}

/** Chooses the map's point or the block in the picture. The camera stays where the picture shows the same space. */
export function choose(change: Partial<Doc["complementarity"]>): void {
  const { model, complementarity: before } = currentDoc();
  const complementarity = { ...before, ...change };
  const read = readableModel(model);
  const spaceOf = ({ point, block }: Doc["complementarity"]) => {
    const chosen = read && mapPoint(read, point);
    return `${block} ${chosen?.among ?? chosen?.name}`;
  };
  (spaceOf(before) === spaceOf(complementarity) ? look : turnTo)({ complementarity });
}
