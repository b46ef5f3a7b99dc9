import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import type { Box } from "../figure/box.ts";
import type { Figure, Picture } from "../figure/figure.ts";
import { line, WIDTH } from "../figure/scenery.ts";
import type { Vec2 } from "../figure/vector.ts";
import { Canvas, type Renderer } from "../render/Canvas.tsx";
import { PROJECTOR_WEIGHT, targetAt } from "../render/drawing.ts";
import { flatten } from "../render/flatten.ts";
import { Labels } from "../render/Labels.tsx";
import { type Lens, type Size, visibleBox } from "../render/lens.ts";
import { measure } from "../render/typeset.ts";
import { notify, useInterface } from "../state/interface.ts";
import { read } from "../state/reading.ts";
import { currentDoc, edit } from "../state/store.ts";
import { usePalette } from "../state/theme.ts";
import { useExportable } from "../ui/exportable.ts";
import { useSize } from "../ui/use-size.ts";
import { CameraButtons } from "./CameraButtons.tsx";
import { Handles } from "./Handles.tsx";
import type { Move } from "./move.ts";
import { useLens } from "./use-lens.ts";
import { useOrbit } from "./use-orbit.ts";

/** Where the pointer is over the stage. */
export interface Probe {
  readonly pixel: Vec2;
  readonly lens: Lens;
  readonly iterate: number | null;
}

interface StageProps {
  /** Keep its identity while it is unchanged: nothing is drawn again until it changes. */
  picture: Picture;
  /** The picture in words, for screen readers. */
  description: string;
  /** Says how the picture departs from the plain truth, where it does. */
  caveat?: string;
  onMove(move: Move): void;
  onHover?(probe: Probe | null): void;
  onTap?(probe: Probe): void;
  /** Hears what `build` is given, whenever the camera has come to rest on something else. */
  onSight?(visible: Box, frame: Box): void;
  /** Controls for the bar beneath the picture. */
  children?: ReactNode;
}

const HOVER_PIXELS = 14;
/** The shorter side at which lines and type have their nominal size. */
const NOMINAL_SIDE = 660;

/** The picture of a view, with its camera, labels and handles. */
export function Stage({ children, ...props }: StageProps) {
  const [ref, size] = useSize();
  const [ready, setReady] = useState(false);
  return (
    <div className="stage" data-scene-ready={ready || undefined}>
      <div className="stage-room" ref={ref}>
        {size && <Viewport {...props} size={size} onReady={setReady} />}
      </div>
      {props.caveat && <p className="note caveat">{props.caveat}</p>}
      <div className="stage-bar">
        {children}
        <CameraButtons flat={Boolean(props.picture.flat)} />
      </div>
    </div>
  );
}

function Viewport(props: StageProps & { size: Size; onReady(ready: boolean): void }) {
  const { picture, description, size, onMove, onHover, onTap, onReady } = props;
  const element = useRef<HTMLDivElement>(null);
  const [renderer, setRenderer] = useState<Renderer>("loading");
  const [grabbed, setGrabbed] = useState<string | null>(null);
  const { lens, frame, gliding, steer } = useLens(picture, size);
  const visible = useMemo(() => visibleBox(picture, frame, lens), [picture.flat, frame, lens]);
  const figure = useMemo(() => picture.build(frame, visible), [picture, frame, visible]);
  useEffect(() => {
    if (!gliding) props.onSight?.(visible, frame);
  }, [props.onSight, visible, frame, gliding]);
  const boost = useInterface(({ page }) => (page.present ? PROJECTOR_WEIGHT : 1));
  const guided = picture.flat ? null : grabbed;
  const drawing = useMemo(() => {
    const weight = boost * Math.max(0.78, Math.min(1.6, (Math.min(lens.width, lens.height) / NOMINAL_SIDE) ** 0.6));
    return flatten(withAxisGuide(figure, guided), lens, { measure, weight });
  }, [figure, guided, lens, boost]);
  useExportable("Picture", drawing);
  useEffect(() => onReady(renderer !== "loading" && !gliding), [onReady, renderer, gliding]);

  const probe = (pixel: Vec2): Probe => ({ pixel, lens, iterate: targetAt(drawing, pixel, HOVER_PIXELS) });
  const orbit = useOrbit(element, {
    lens,
    flat: Boolean(picture.flat),
    onCamera: steer,
    onHover: (pixel) => onHover?.(pixel && probe(pixel)),
    onTap: (pixel) => onTap?.(probe(pixel)),
  });
  const move = (wanted: Move) => {
    const { camera, view, model } = currentDoc();
    if (view !== "projection" && read(model).kind === "wrong")
      return notify("Mend the text first: a drag writes into it.");
    if (!camera.frame) edit({ camera: { ...camera, frame } }, wanted.gesture);
    onMove(wanted);
  };
  return (
    <div
      className="viewport"
      ref={element}
      role="application"
      aria-roledescription="picture"
      aria-label={description}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys turn the picture
      tabIndex={0}
      data-renderer={renderer}
      {...orbit}
    >
      <Canvas drawing={drawing} palette={usePalette()} renderer={renderer} onRenderer={setRenderer} />
      <Labels labels={drawing.labels} />
      <Handles handles={figure.handles} lens={lens} onMove={move} onGrab={setGrabbed} />
    </div>
  );
}

/** While a handle is held, lines to the three axes show its depth. */
function withAxisGuide(figure: Figure, name: string | null): Figure {
  const handle = figure.handles.find((candidate) => candidate.name === name);
  if (!handle) return figure;
  const [up, a, b] = handle.at;
  const style = { dash: 5, opacity: 0.55 };
  const guides = [
    line(
      [
        [0, a, 0],
        [0, a, b],
        [0, 0, b],
      ],
      handle.color,
      WIDTH.thin,
      style,
    ),
    line([[up, 0, 0], handle.at], handle.color, WIDTH.thin, style),
  ];
  return { ...figure, shapes: [...figure.shapes, ...guides] };
}
