import { type DataPoint, type Model, type Snap, setValue } from "../../../src/index.ts";
import type { Handle } from "../../figure/figure.ts";
import { type Vec3, vec3 } from "../../figure/vector.ts";
import type { Move } from "../../stage/move.ts";
import { readableModel } from "../../state/reading.ts";
import { quickLane, useRunStore } from "../../state/run.ts";
import { currentDoc, edit, type Gesture } from "../../state/store.ts";
import { tuple } from "../../ui/numbers.ts";

/** For each coordinate of a picture, the written variable that it shows, if any. */
export type Shown = readonly (number | null)[];

/** A data point where a picture shows it. Along an axis that it has no coordinate for, it stands at 0. */
export interface PlacedPoint {
  readonly point: DataPoint;
  readonly at: Vec3;
  /** For each coordinate of the picture, the point's coordinate there, or −1. */
  readonly coordinates: readonly number[];
}

/** The data points that have at least two coordinates among the variables shown. */
export function placePoints({ points }: Model, shown: Shown): PlacedPoint[] {
  return points.flatMap((point) => {
    const coordinates = shown.map((variable) => (variable === null ? -1 : (point.among?.indexOf(variable) ?? -1)));
    if (coordinates.filter((i) => i >= 0).length < 2) return [];
    return [{ point, coordinates, at: vec3(coordinates.map((i) => point.value[i] ?? 0)) }];
  });
}

export const pointHandle = ({ point, at, coordinates }: PlacedPoint, color: Handle["color"] = "ink"): Handle => ({
  name: point.name,
  description: `The point ${point.name} at ${tuple(point.value)}`,
  at,
  color,
  axes: [0, 1, 2].filter((axis) => coordinates[axis] >= 0),
});

/** Rewrites one slider's or point's literal, if the text can be read and still has it. */
export function setParameter(name: string, value: readonly number[], gesture?: Gesture, snapped?: string | null): void {
  const text = currentDoc().model;
  const model = readableModel(text);
  if (!model || ![...model.sliders, ...model.points].some((parameter) => parameter.name === name)) return;
  edit({ model: setValue(text, name, value) }, gesture, snapped);
}

/** Moves a data point, onto a position where strict complementarity fails if one is within reach. */
export function movePoint({ point, coordinates }: PlacedPoint, { to, reach, depth, gesture }: Move): void {
  const { name } = point;
  const lift = (p: Vec3, rest: readonly number[]) => rest.map((own, i) => p[coordinates.indexOf(i)] ?? own);
  const direction = (d: Vec3) =>
    lift(
      d,
      point.value.map(() => 0),
    );
  const value = lift(to, point.value);
  const land = (snap: Snap | null) => {
    setParameter(name, snap?.value ?? value, gesture, snap && `Snapped: block ${snap.block + 1} is ${snap.case}`);
    useRunStore.setState({ snapping: quickLane.isBusy("snap") });
  };
  if (reach.length === 0) {
    quickLane.cancel("snap");
    land(null);
    return;
  }
  const request = {
    text: currentDoc().model,
    name,
    value,
    reach: reach.map(direction),
    depth: depth && direction(depth),
  };
  useRunStore.setState({ snapping: true });
  quickLane.request("snap", "snap", request, { onResult: land, onFailure: () => land(null) });
}
