import { extend, useThree } from "@react-three/fiber";
import { useEffect, useLayoutEffect, useState } from "react";
import { DataTexture, DoubleSide, Mesh, RawShaderMaterial } from "three";
import { type StoreApi, useStore } from "zustand";
import type { Palette } from "../../figure/palette.ts";
import type { Drawing } from "../drawing.ts";
import { addInk, INK_LAYOUT, INK_SHADERS } from "./ink.ts";
import { addRaster, addSurface, RASTER_LAYOUT, RASTER_SHADERS, SURFACE_LAYOUT, SURFACE_SHADERS } from "./surfaces.ts";
import { Triangles } from "./triangles.ts";

const MeshElement = extend(Mesh);

export interface Subject {
  readonly drawing: Drawing;
  readonly palette: Palette;
  onDrawn?(): void;
}

interface LayerProps {
  source: StoreApi<Subject>;
  order: number;
  layout: Record<string, number>;
  shaders: { vertexShader: string; fragmentShader: string };
  /** Refills the triangles, and gives the shaders' uniforms. */
  fill(out: Triangles, subject: Subject): Record<string, unknown> | undefined;
}

/**
 * Everything is translucent and painted in order with no depth test, so nothing flickers where surfaces meet.
 * A new drawing goes straight into the buffers, without a render.
 */
function Layer({ source, order, layout, shaders, fill }: LayerProps) {
  const invalidate = useThree((state) => state.invalidate);
  const [triangles] = useState(() => new Triangles(layout));
  const [material] = useState(
    () =>
      new RawShaderMaterial({
        ...shaders,
        transparent: true,
        depthTest: false,
        side: DoubleSide,
        forceSinglePass: true,
      }),
  );
  useLayoutEffect(() => {
    const update = (subject: Subject) => {
      for (const [name, value] of Object.entries(fill(triangles, subject) ?? {})) {
        material.uniforms[name] = Object.assign(material.uniforms[name] ?? {}, { value });
      }
      invalidate();
    };
    update(source.getState());
    return source.subscribe(update);
  }, [source, fill, triangles, material, invalidate]);
  useEffect(
    () => () => {
      triangles.geometry.dispose();
      material.dispose();
    },
    [triangles, material],
  );
  return (
    <MeshElement
      geometry={triangles.geometry}
      material={material}
      renderOrder={order}
      frustumCulled={false}
      onAfterRender={() => source.getState().onDrawn?.()}
    />
  );
}

function RasterLayer({ source, index }: { source: StoreApi<Subject>; index: number }) {
  const [held] = useState<{ picture?: DataTexture }>({});
  useEffect(() => () => held.picture?.dispose(), [held]);
  const fill: LayerProps["fill"] = (out, { drawing: { space } }) => {
    const raster = space?.rasters[index];
    if (!space || !raster) return void out.refill([], [], () => {});
    out.refill([raster], [space.lens], () => addRaster(out, raster, space.lens));
    if (held.picture?.image.data !== raster.pixels) {
      held.picture?.dispose();
      held.picture = Object.assign(new DataTexture(raster.pixels, raster.columns, raster.rows), { needsUpdate: true });
    }
    return held;
  };
  return <Layer source={source} order={0} layout={RASTER_LAYOUT} shaders={RASTER_SHADERS} fill={fill} />;
}

export function Scene({ source }: { source: StoreApi<Subject> }) {
  const density = useThree((state) => state.viewport.dpr);
  const rasters = useStore(source, ({ drawing }) => drawing.space?.rasters.length ?? 0);
  const surfaces: LayerProps["fill"] = (out, { drawing: { marks, space }, palette }) => {
    const skins = marks.filter((mark) => mark.kind === "skin");
    out.refill(skins, [space?.lens, palette], (skin) => space && addSurface(out, skin, space.lens, palette));
    return undefined;
  };
  const ink: LayerProps["fill"] = (out, { drawing: { marks, width, height }, palette }) => {
    out.refill(marks, [palette], (mark) => addInk(out, mark, palette));
    return { stage: [width, height], density };
  };
  return (
    <>
      {Array.from({ length: rasters }, (_, index) => (
        <RasterLayer key={index} {...{ source, index }} />
      ))}
      <Layer source={source} order={1} layout={SURFACE_LAYOUT} shaders={SURFACE_SHADERS} fill={surfaces} />
      <Layer source={source} order={2} layout={INK_LAYOUT} shaders={INK_SHADERS} fill={ink} />
    </>
  );
}
