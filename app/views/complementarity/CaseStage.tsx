import { memo, useMemo, useRef, useState } from "react";
import type { DataPoint } from "../../../src/index.ts";
import type { Box } from "../../figure/box.ts";
import { length, ORIGIN, subtract, type Vec3 } from "../../figure/vector.ts";
import type { Move } from "../../stage/move.ts";
import { Stage } from "../../stage/Stage.tsx";
import { useDocumentStore } from "../../state/store.ts";
import { usePalette } from "../../state/theme.ts";
import { useLayers } from "../../ui/Layers.tsx";
import { Segmented } from "../../ui/Segmented.tsx";
import { Tex } from "../../ui/Tex.tsx";
import { movePoint } from "../problem/data-points.ts";
import { choose } from "./choose.ts";
import { hasDataPicture, layOut } from "./data-scene.ts";
import { LAYERS } from "./layers.ts";
import { mapShapes } from "./map-shapes.ts";
import { pairPlaces, pairScene } from "./pair-scene.ts";
import { planeScene, planeSheet } from "./plane-scene.ts";
import type { Solution } from "./solution.ts";
import { bearingOf, facing, frameInSpace, spaceScene, spaceSheet } from "./space-scene.ts";
import { useCaseMap } from "./use-case-map.ts";

/** Any further point gets its map by being dragged. */
const MOST_POINTS_OFFERED = 6;

interface CaseStageProps {
  solution: Solution;
  point: DataPoint | undefined;
  /** The block whose cone is shown in place of the data. */
  block: number | null;
}

/** The picture with its case map. */
export function CaseStage({ solution, point, block }: CaseStageProps) {
  const { model } = solution;
  const shows = useLayers(LAYERS);
  const palette = usePalette();
  const layout = useMemo(() => (block === null ? layOut(solution, point) : null), [solution, point, block]);
  const chosen = layout?.chosen;
  const inSpace = chosen?.point.value.length === 3;

  const subject = `${model.structure} ${block} ${layout?.axisNames}`;
  const [sight, setSight] = useState<{ subject: string; visible: Box } | null>(null);
  const onSight = useMemo(() => (visible: Box) => setSight({ subject, visible }), [subject]);
  const visible = sight?.subject === subject ? sight.visible : null;

  const pair = block === null ? null : pairPlaces(solution, block);
  const lead = pair ? subtract(pair.x, pair.lambda) : (chosen?.at ?? ORIGIN);
  const height = layout ? (visible ?? frameInSpace(layout)).max[0] : length(lead);
  const { bearing, opening } = useBearing(subject, lead, height);

  const sheet =
    visible && shows.cases ? (inSpace ? spaceSheet(visible, bearing, chosen.coordinates) : planeSheet(visible)) : null;
  const { map, sharp } = useCaseMap(solution, chosen?.point.name, sheet);
  const shapes = useMemo(() => map && chosen && mapShapes(map, chosen.coordinates, palette), [map, palette]) ?? null;
  const scene = useMemo(() => {
    if (!layout) return pairScene(solution, block ?? 0, opening);
    if (!inSpace) return planeScene(solution, layout, shapes, shows);
    return spaceScene(solution, layout, { bearing, angles: facing(opening) }, shapes, shows);
  }, [solution, layout, block, inSpace, bearing, opening, shapes, shows]);

  const onMove = (move: Move) => {
    const placed = layout?.data.find((candidate) => candidate.point.name === move.name);
    if (!placed) return;
    if (placed !== chosen) choose({ point: move.name });
    movePoint(placed, move);
  };
  const offered = model.points.filter((other, i) => i < MOST_POINTS_OFFERED || other === point);
  return (
    <Stage {...scene} onMove={onMove} onSight={onSight}>
      {hasDataPicture(model) && (
        <PointPicker
          points={JSON.stringify(offered.map(({ name, latex }) => [name, latex]))}
          value={block === null ? (point?.name ?? "") : null}
        />
      )}
      {sheet && chosen && (
        <span className="note map-state" data-map={sharp ? "sharp" : "coarse"}>
          {sharp && map ? `${map.codes.length.toLocaleString("en")} positions solved` : "Solving…"}
          {sharp && map?.borders.some(({ kind }) => kind === "jump") && ". Dashed: the KKT point jumps"}
        </span>
      )}
    </Stage>
  );
}

/** The sheet's direction, which follows the point, and what it was when the picture opened, which the camera faces. */
function useBearing(subject: string, lead: Vec3, height: number): { bearing: Vec3; opening: Vec3 } {
  const occasion = useDocumentStore(({ opened, fits }) => `${subject} ${opened} ${fits}`);
  const held = useRef<{ occasion: string; bearing: Vec3; opening: Vec3 } | null>(null);
  const before = held.current?.occasion === occasion ? held.current : null;
  const bearing = bearingOf(lead, before?.bearing ?? null, height);
  held.current = { occasion, bearing, opening: before?.opening ?? bearing };
  return held.current;
}

/** `points` is JSON, so that a drag, which makes new points of the same names, renders nothing here. */
const PointPicker = memo(function PointPicker({ points, value }: { points: string; value: string | null }) {
  const names: [name: string, tex: string][] = JSON.parse(points);
  const options = names.map(([name, tex], i) => ({
    value: name,
    name: `Map for ${name}`,
    tip: `The case map for ${name}`,
    label: (
      <>
        {i === 0 && "Map for "}
        <Tex>{tex}</Tex>
      </>
    ),
  }));
  return (
    <Segmented<string | null>
      label="Picture"
      options={options.length > 0 ? options : [{ value: "", label: "Variables" }]}
      value={value}
      onChange={(name) => choose({ point: name || null, block: null })}
    />
  );
});
