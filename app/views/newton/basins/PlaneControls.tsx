import { memo } from "react";
import type { Vec2 } from "../../../figure/vector.ts";
import { ANGLES } from "../../../render/lens.ts";
import { currentDoc, look, useDoc } from "../../../state/store.ts";
import { Segmented } from "../../../ui/Segmented.tsx";
import type { BasinsState } from "./state.ts";

const PARTS = [
  { value: "x", label: "x⁰", tip: "Vary x⁰, and keep the rest of the start." },
  { value: "lambda", label: "λ⁰", tip: "Vary λ⁰, and keep the rest of the start." },
] as const;

const PLANES = [
  { value: "upright", label: "Upright", tip: "An upright plane through the start." },
  { value: "sideways", label: "Sideways", tip: "The upright plane at a right angle to the first." },
  { value: "level", label: "Level", tip: "The level plane through the start." },
] as const;

/** The camera's angles that look straight at a plane, by its fixed axis. */
const FACING: readonly Vec2[] = [ANGLES.top, [-90, 0], ANGLES.side];

const choose = (change: Partial<BasinsState>) => look({ basins: { ...currentDoc().basins, ...change } });

/** `axis` is null in a flat picture, which has one plane only. */
export const PlaneControls = memo(function PlaneControls(props: { choosesPart: boolean; axis: number | null }) {
  const { choosesPart, axis } = props;
  const { through, plane } = useDoc((doc) => doc.basins);
  return (
    <div className="basins-controls">
      {choosesPart && (
        <Segmented label="Basins through" options={PARTS} value={through} onChange={(through) => choose({ through })} />
      )}
      {axis !== null && (
        <>
          <Segmented
            label="Plane of the basins"
            options={PLANES}
            value={plane}
            onChange={(plane) => choose({ plane })}
          />
          <button
            type="button"
            className="link"
            data-tip="Turn the camera to look straight at the plane."
            onClick={() => look({ camera: { ...currentDoc().camera, angles: FACING[axis] } })}
          >
            Face it
          </button>
        </>
      )}
    </div>
  );
});
