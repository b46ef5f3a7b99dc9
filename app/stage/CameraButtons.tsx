import { memo } from "react";
import type { Vec2 } from "../figure/vector.ts";
import { ANGLES, type Camera } from "../render/lens.ts";
import { currentDoc, fit, look, useDoc } from "../state/store.ts";

const change = (fields: Partial<Camera>) => look({ camera: { ...currentDoc().camera, ...fields } });

function AngleButton({ name, angles }: { name: string; angles: Vec2 }) {
  const pressed = useDoc((doc) => String(doc.camera.angles) === String(angles));
  return (
    <button type="button" aria-pressed={pressed} onClick={() => change({ angles: pressed ? null : angles })}>
      {name}
    </button>
  );
}

export const CameraButtons = memo(function CameraButtons({ flat }: { flat: boolean }) {
  const orthographic = useDoc((doc) => doc.camera.orthographic);
  return (
    <fieldset className="segmented camera" aria-label="Camera">
      <button type="button" onClick={fit} data-tip="Frame what matters now">
        Fit
      </button>
      {!flat && (
        <>
          <AngleButton name="Top" angles={ANGLES.top} />
          <AngleButton name="Side" angles={ANGLES.side} />
          <button
            type="button"
            aria-pressed={orthographic}
            onClick={() => change({ orthographic: !orthographic })}
            data-tip="Orthographic: no perspective"
          >
            Ortho
          </button>
        </>
      )}
    </fieldset>
  );
});
