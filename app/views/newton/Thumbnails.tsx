import { memo, useMemo } from "react";
import { boxAround, squareAround } from "../../figure/box.ts";
import type { Picture, Shape } from "../../figure/figure.ts";
import type { Color } from "../../figure/palette.ts";
import { CONE, cone, line, rimAt, WIDTH } from "../../figure/scenery.ts";
import { ORIGIN, type Vec3 } from "../../figure/vector.ts";
import { turnTo } from "../../state/store.ts";
import { Miniature } from "../../ui/Miniature.tsx";
import { Tex } from "../../ui/Tex.tsx";
import { useThrottled } from "../../ui/use-throttled.ts";
import { BLOCK_ANGLES, blockPaths, frameOfPaths } from "./block-scene.ts";
import type { Course } from "./course.ts";
import { pairPath } from "./half-line-scene.ts";
import { worthFraming } from "./scene.ts";

const SIZE = { width: 64, height: 48 };
/** Further blocks get a button without a picture. */
const MOST_DRAWN = 8;

const track = (path: readonly Vec3[], step: number, color: Color): Shape[] => [
  line(path, color, WIDTH.hair, { opacity: 0.6 }),
  { kind: "dot", at: path[step], radius: 2.8, color },
];

function thumbnail(course: Course, block: number, step: number): Picture {
  const size = course.cones[block];
  if (size === 1) {
    const path = pairPath(course, block);
    const wanted = squareAround(boxAround(worthFraming([ORIGIN, path[0], path[path.length - 1]], path, ORIGIN)), 1.1);
    const corner = line([[0, 0, wanted.max[2]], ORIGIN, [0, wanted.max[1], 0]], "coneLine", WIDTH.rim);
    return {
      key: "",
      wanted,
      flat: "top",
      build: () => ({ shapes: [corner, ...track(path, step, "x")], handles: [] }),
    };
  }
  const { x, lambda } = blockPaths(course, block);
  const wanted = frameOfPaths([x, lambda], course.analysis !== null);
  const rim = rimAt(wanted.max[0], 20);
  const shapes = [
    ...cone(ORIGIN, rim, { ...CONE, bare: true }),
    ...track(lambda, step, "lambda"),
    ...track(x, step, "x"),
  ];
  return {
    key: "",
    wanted,
    flat: size === 2 ? "side" : undefined,
    angles: BLOCK_ANGLES,
    outline: () => [ORIGIN, ...rim],
    build: () => ({ shapes, handles: [] }),
  };
}

interface ThumbnailsProps {
  course: Course;
  step: number;
  chosen: number | "variables";
}

/** One button per block, with its run in small, and one for the problem as it was written. */
export function Thumbnails({ course, step, chosen }: ThumbnailsProps) {
  return <Buttons {...useThrottled(useMemo(() => ({ course, step }), [course, step]))} chosen={chosen} />;
}

const Buttons = memo(function Buttons({ course, step, chosen }: ThumbnailsProps) {
  const several = course.cones.length > 1;
  return (
    <fieldset className={several ? "thumbnails" : "segmented"} aria-label="Picture">
      {course.cones.map((size, block) => (
        <button
          key={block}
          type="button"
          aria-pressed={chosen === block}
          aria-label={several ? `Block ${block + 1}` : undefined}
          onClick={() => turnTo({ picture: block })}
        >
          {several && block < MOST_DRAWN && <Miniature size={SIZE} picture={thumbnail(course, block, step)} />}
          <span>
            {several ? `${block + 1} · ` : "Cone "}
            <Tex>{`\\mathcal K^{${size}}`}</Tex>
          </span>
        </button>
      ))}
      <button
        type="button"
        className="variables"
        aria-pressed={chosen === "variables"}
        onClick={() => turnTo({ picture: "variables" })}
      >
        Variables
      </button>
    </fieldset>
  );
});
