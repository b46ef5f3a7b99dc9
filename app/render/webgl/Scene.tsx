import { extend, useThree } from "@react-three/fiber";
import { useEffect, useLayoutEffect, useMemo, useState } from "react";
import { DataTexture, DoubleSide, type IUniform, Mesh, RawShaderMaterial } from "three";
import type { Raster } from "../../figure/figure.ts";
import type { Palette } from "../../figure/palette.ts";
import type { Drawing } from "../drawing.ts";
import type { Lens } from "../lens.ts";
import { addInk, INK_LAYOUT, INK_SHADERS } from "./ink.ts";
import { addRaster, addSurface, RASTER_LAYOUT, RASTER_SHADERS, SURFACE_LAYOUT, SURFACE_SHADERS } from "./surfaces.ts";
import { Triangles } from "./triangles.ts";

const MeshElement = extend(Mesh);

interface LayerProps<T> {
  order: number;
  layout: Record<string, number>;
  shaders: { vertexShader: string; fragmentShader: string };
  uniforms?: Record<string, unknown>;
  items: readonly T[];
  /** All else that `add` depends on. */
  basis: readonly unknown[];
  add(out: Triangles, item: T): void;
  onDrawn?(): void;
}

/** Everything is translucent and painted in order with no depth test, so nothing flickers where surfaces meet. */
function Layer<T>({ order, layout, shaders, uniforms = {}, items, basis, add, onDrawn = () => {} }: LayerProps<T>) {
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
    for (const [name, value] of Object.entries(uniforms)) {
      const uniform: IUniform = material.uniforms[name] ?? { value };
      material.uniforms[name] = Object.assign(uniform, { value });
    }
    triangles.refill(items, basis, (item) => add(triangles, item));
    invalidate();
  });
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
      onAfterRender={onDrawn}
    />
  );
}

function RasterLayer({ raster, lens }: { raster: Raster; lens: Lens }) {
  const { pixels, columns, rows } = raster;
  const picture = useMemo(
    () => Object.assign(new DataTexture(pixels, columns, rows), { needsUpdate: true }),
    [pixels, columns, rows],
  );
  useEffect(() => () => picture.dispose(), [picture]);

  return (
    <Layer
      order={0}
      layout={RASTER_LAYOUT}
      shaders={RASTER_SHADERS}
      uniforms={{ picture }}
      items={[raster]}
      basis={[lens]}
      add={(out) => addRaster(out, raster, lens)}
    />
  );
}

export interface SceneProps {
  drawing: Drawing;
  palette: Palette;
  onDrawn(): void;
}

export function Scene({ drawing, palette, onDrawn }: SceneProps) {
  const density = useThree((state) => state.viewport.dpr);
  const { marks, space, width, height } = drawing;
  return (
    <>
      {space?.rasters.map((raster, i) => (
        <RasterLayer key={i} raster={raster} lens={space.lens} />
      ))}
      {space && (
        <Layer
          order={1}
          layout={SURFACE_LAYOUT}
          shaders={SURFACE_SHADERS}
          items={marks.filter((mark) => mark.kind === "skin")}
          basis={[space.lens, palette]}
          add={(out, skin) => addSurface(out, skin, space.lens, palette)}
        />
      )}
      <Layer
        order={2}
        layout={INK_LAYOUT}
        shaders={INK_SHADERS}
        uniforms={{ stage: [width, height], density }}
        items={marks}
        basis={[palette]}
        add={(out, mark) => addInk(out, mark, palette)}
        onDrawn={onDrawn}
      />
    </>
  );
}
