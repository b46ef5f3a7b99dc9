import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { PlainPoint } from "../../../../src/index.ts";
import type { Picture } from "../../../figure/figure.ts";
import type { Probe } from "../../../stage/Stage.tsx";
import { quickLane } from "../../../state/run.ts";
import { currentDoc, edit, useDoc } from "../../../state/store.ts";
import { useTheme } from "../../../state/theme.ts";
import type { Input, Output } from "../../../worker/protocol.ts";
import { useProgressive } from "../../../worker/use-progressive.ts";
import { type Course, changeStart } from "../course.ts";
import { Legend, OwnStart } from "./Legend.tsx";
import type { Overlay, Sight } from "./layer.tsx";
import { attractorShapes, ghostShapes, overBasins, paneShapes } from "./overlay.ts";
import { PlaneControls } from "./PlaneControls.tsx";
import { paint, tally } from "./paint.ts";
import { chartOf, fixedAxis, paneThrough, placeUnder } from "./plane.ts";
import { requestOf, SURVEYING, surveyOf } from "./survey.ts";
import "./basins.css";

interface BasinsProps {
  course: Course;
  chosen: number | "variables";
  picture: Picture;
  sight: Sight | null;
  onOverlay(overlay: Overlay | null): void;
}

const CHANNEL = "preview";

/** Colours the plane of starts, hands it to the stage, and shows its legend. */
export default function Basins(props: BasinsProps) {
  return <div className="basins">{props.course.startsAsTold ? <Surveyed {...props} /> : <OwnStart />}</div>;
}

function Surveyed({ course, chosen, picture, sight, onOverlay }: BasinsProps) {
  const { through, plane } = useDoc((doc) => doc.basins);
  const section = useDoc((doc) => doc.plane);
  const theme = useTheme((state) => state.theme);
  const flat = Boolean(picture.flat);
  const axis = fixedAxis(picture, plane);
  const chart = useMemo(() => chartOf(course, chosen, section, through), [course, chosen, section, through]);
  const { part } = chart;
  const subject = `${picture.key} ${part} ${axis}`;
  const pane = sight && paneThrough(chart.place(course.iterates[0]), axis, sight.visible, flat);
  const wanted = pane && surveyOf(course, subject, chart, pane);
  const survey = useMemo(() => wanted, [wanted?.key]);
  const latest = useProgressive(SURVEYING, survey);
  const pass = latest?.question.subject === subject ? latest : null;
  const counts = useMemo(() => pass && tally(pass.value), [pass]);
  const under = useMemo(() => {
    if (!pass || !counts) return [];
    const { question, value } = pass;
    return [
      ...paneShapes(question.pane, paint(value, counts, theme), flat),
      ...attractorShapes(value.attractors.map(question.chart.place)),
    ];
  }, [pass, counts, theme, flat]);

  const [tried, setTried] = useState<{ course: Course; result: Output<"preview"> } | null>(null);
  const preview = tried?.course === course ? tried.result : null;
  const ghost = useMemo(
    () => preview && ghostShapes(preview.iterates.map((iterate) => chart.place(iterate as PlainPoint))),
    [preview, chart],
  );
  const startUnder = (probe: Probe | null) => {
    const place = probe?.iterate === null && pane && placeUnder(probe, pane);
    return place ? chart.startAt(place) : null;
  };
  const tryFrom = (start: Input<"preview">["start"] | null) => {
    if (start) {
      const input = { ...requestOf(course), start };
      return quickLane.request(CHANNEL, "preview", input, { onResult: (result) => setTried({ course, result }) });
    }
    quickLane.cancel(CHANNEL);
    setTried(null);
  };
  const take = (start: PlainPoint | null) => {
    if (!start || !sight) return;
    tryFrom(null);
    const gesture = Symbol();
    edit({ camera: { ...currentDoc().camera, frame: sight.frame }, step: null }, gesture);
    for (const changed of ["x", "lambda"] as const) {
      if (start[changed] !== course.iterates[0][changed]) changeStart(changed, start[changed], gesture);
    }
  };

  // The overlay outlasts a drag's renders, or each pointer move would draw the stage twice.
  const now = useRef({ startUnder, tryFrom, take });
  useLayoutEffect(() => {
    now.current = { startUnder, tryFrom, take };
  });
  const { key } = picture;
  useLayoutEffect(() => {
    onOverlay({
      decorate: (bare) => (bare.key === key ? overBasins(bare, under, ghost ?? [], `${part}0`, axis) : bare),
      onHover: (probe) => now.current.tryFrom(now.current.startUnder(probe)),
      onTap: (probe) => now.current.take(now.current.startUnder(probe)),
    });
  }, [onOverlay, key, under, ghost, part, axis]);
  useEffect(
    () => () => {
      quickLane.cancel(CHANNEL);
      onOverlay(null);
    },
    [onOverlay],
  );

  const sharp = pass?.sharp === true && pass.question === survey;
  return (
    <>
      <Legend basins={pass?.value ?? null} {...{ counts, sharp, preview, theme }} sense={course.model.problem.sense} />
      <PlaneControls choosesPart={chosen !== "variables" && course.cones[chosen] > 1} axis={flat ? null : axis} />
    </>
  );
}
