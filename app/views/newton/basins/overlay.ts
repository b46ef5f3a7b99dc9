import type { Figure, Picture, Raster, Shape } from "../../../figure/figure.ts";
import { FONT, label, line, WIDTH } from "../../../figure/scenery.ts";
import { AXES, add, type Vec3 } from "../../../figure/vector.ts";
import type { Pane } from "./plane.ts";

/** The coloured plane, with an edge where it stands in space. */
export function paneShapes({ corner, u, v }: Pane, pixels: Raster["pixels"], flat: boolean): Shape[] {
  const size = Math.sqrt(pixels.length / 4);
  const corners = [corner, add(corner, u), add(add(corner, u), v), add(corner, v)];
  return [
    { kind: "raster", corner, u, v, columns: size, rows: size, pixels },
    ...(flat ? [] : [line(corners, "axis", WIDTH.thin, { closed: true })]),
  ];
}

export const letterOf = (attractor: number): string => String.fromCharCode(65 + attractor);

/** Where there are several KKT points, each has the letter that the legend calls it by. */
export function attractorShapes(places: readonly Vec3[]): Shape[] {
  return (places.length > 1 ? places : []).flatMap((at, i): Shape[] => [
    { kind: "dot", at, radius: 6, color: "ink", marker: "diamond" },
    label(at, `\\textsf{${letterOf(i)}}`, "ink", { size: FONT.axis, priority: 7 }),
  ]);
}

/** A run that is only being tried: thin, in ink, and without names. */
export function ghostShapes(points: readonly Vec3[]): Shape[] {
  return [
    line(points, "stage", WIDTH.bold, { opacity: 0.45 }),
    line(points, "ink", WIDTH.thin, { opacity: 0.75 }),
    ...points.slice(1).map((at): Shape => ({ kind: "dot", at, radius: 2.6, color: "ink", opacity: 0.8 })),
    { kind: "dot", at: points[0], radius: 6, color: "ink", marker: "ring" },
  ];
}

/** Over opaque colour a fill only muddies, and a ground grid seems to lie in front. */
function thinned(shape: Shape): Shape[] {
  if (shape.kind === "line" && shape.color === "grid") return [{ ...shape, color: "axis", opacity: 0.2 }];
  if (shape.kind !== "surface" && shape.kind !== "polygon") return [shape];
  return [{ ...shape, opacity: (shape.kind === "surface" ? 0.35 : 0.15) * (shape.opacity ?? 1) }];
}

/** The picture over its basins. The handle of the start keeps to their plane. */
export function overBasins(
  picture: Picture,
  under: readonly Shape[],
  over: readonly Shape[],
  handle: string,
  axis: number,
) {
  const build: Picture["build"] = (frame, visible): Figure => {
    const { shapes, handles } = picture.build(frame, visible);
    return {
      shapes: [...under, ...shapes.flatMap(thinned), ...over],
      handles: handles.map((each) => (each.name === handle ? { ...each, normal: AXES[axis] } : each)),
    };
  };
  // Spreading would call the getter of `wanted`, which is costly.
  return Object.create(picture, { build: { value: build } }) as Picture;
}
