import { useMemo } from "react";
import type { Box } from "../../figure/box.ts";
import { vec3 } from "../../figure/vector.ts";
import type { Move } from "../../stage/move.ts";
import { Stage } from "../../stage/Stage.tsx";
import { snapToCone } from "../../stage/snap-to-cone.ts";
import { useDoc } from "../../state/store.ts";
import { Layers, useLayers } from "../../ui/Layers.tsx";
import { Section } from "../../ui/Section.tsx";
import { useThrottled } from "../../ui/use-throttled.ts";
import { Sentence, ViewLayout } from "../../ui/ViewLayout.tsx";
import { AxialSection } from "./AxialSection.tsx";
import { ModePicker, Places, PointField } from "./Controls.tsx";
import { adjust } from "./changes.ts";
import { ElementPicker } from "./ElementPicker.tsx";
import { conePicture, frameOf } from "./framing.ts";
import { describePair, describePoint, narratePair, narratePoint } from "./narrate.ts";
import { PairNumbers } from "./PairNumbers.tsx";
import { PointNumbers } from "./PointNumbers.tsx";
import { pairOf, snapToPartner } from "./pair.ts";
import { pairFigure } from "./pair-scene.ts";
import { pointOf } from "./point.ts";
import { LAYERS, pointFigure } from "./point-scene.ts";
import "./projection.css";

const HINTS = {
  point: "Drag z onto a cone's surface or the apex to see V jump.",
  pair: "Put one point on the surface of K, then drag the other onto the opposite ruling.",
};

/** Both modes fill one layout, so that switching keeps the stage, its WebGL context and the keyboard's focus. */
export default function ProjectionView() {
  const state = useDoc((doc) => doc.projection);
  const pinned = useDoc((doc) => doc.camera.frame);
  const shows = useLayers(LAYERS);
  const { mode, z, x, y } = state;
  const { point, pair, frame, picture } = useMemo(() => {
    const [point, pair] = [pointOf(state), pairOf(state.x, state.y)];
    const frame = pinned ?? frameOf(state);
    const build = (box: Box) => (state.mode === "point" ? pointFigure(point, shows, box) : pairFigure(pair, box));
    return { point, pair, frame, picture: conePicture(state, build, frame) };
  }, [state, pinned, shows]);
  const single = mode === "point";
  const { text, cite } = single ? narratePoint(point) : { text: narratePair(pair), cite: "Lemma 2.1" };
  const numbers = useMemo(
    () => (single ? <PointNumbers point={point} /> : <PairNumbers pair={pair} />),
    [single, point, pair],
  );
  const move = (wanted: Move) => {
    const { at, snapped } = single ? snapToCone(wanted) : snapToPartner(wanted, wanted.name === "x" ? y : x);
    adjust({ [wanted.name]: vec3(at) }, wanted.gesture, snapped);
  };
  return (
    <ViewLayout
      picture={
        <>
          <Sentence cite={cite}>{text}</Sentence>
          <Stage picture={picture} description={single ? describePoint(point) : describePair(pair)} onMove={move} />
          <div className="footer projection-footer">
            {single && point.subdifferential.case !== "a" ? (
              <ElementPicker point={point} state={state} />
            ) : (
              <p className="description" key={mode}>
                {HINTS[mode]}{" "}
                <span className="with-keys">{single && "Shift moves it around the axis. "}Alt turns snapping off.</span>
              </p>
            )}
          </div>
        </>
      }
      controls={
        <>
          <ModePicker mode={mode} />
          <Section title={single ? "Point" : "Points"}>
            {single ? <PointField name="z" value={z} /> : <PointField key="x" name="x" value={x} />}
            {!single && <PointField name="y" value={y} />}
          </Section>
          <Places mode={mode} now={single ? point.region : pair.case} />
          {single && <AxialSection point={point} height={frame.max[0]} />}
          {single && <Layers layers={LAYERS} />}
        </>
      }
      numbers={useThrottled(numbers)}
    />
  );
}
