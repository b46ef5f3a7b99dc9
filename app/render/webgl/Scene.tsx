import { extend, useThree } from "@react-three/fiber";
import { useEffect, useLayoutEffect, useMemo, useState } from "react";
import { DataTexture, DoubleSide, type IUniform, Mesh, RawShaderMaterial } from "three";
import type { Raster } from "../../figure/figure.ts";
import type { Palette } from "../../figure/palette.ts";
import type { Drawing } from "../drawing.ts";
import type { Lens } from "../lens.ts";
import { addInk, INK_LAYOUT, INK_SHADERS } from "./ink.ts";
import { addRaster, addSurfaces, RASTER_LAYOUT, RASTER_SHADERS, SURFACE_LAYOUT, SURFACE_SHADERS } from "./surfaces.ts";
import { Triangles } from "./triangles.ts";

const MeshElement = extend(Mesh);

interface LayerProps {
  order: number;
  layout: Record<string, number>;
  shaders: { vertexShader: string; fragmentShader: string };
  uniforms?: Record<string, unknown>;
  fill(out: Triangles): void;
  onDrawn?(): void;
}

/** Everything is translucent and painted in order with no depth test, so nothing flickers where surfaces meet. */
function Layer({ order, layout, shaders, uniforms = {}, fill, onDrawn = () => {} }: LayerProps) {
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
    triangles.refill(() => fill(triangles));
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
  const fill = (out: Triangles) => addRaster(out, raster, lens);
  return <Layer order={0} layout={RASTER_LAYOUT} shaders={RASTER_SHADERS} uniforms={{ picture }} fill={fill} />;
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
          fill={(out) => addSurfaces(out, marks, space.lens, palette)}
        />
      )}
      <Layer
        order={2}
        layout={INK_LAYOUT}
        shaders={INK_SHADERS}
        uniforms={{ stage: [width, height], density }}
        fill={(out) => addInk(out, marks, palette)}
        onDrawn={onDrawn}
      />
    </>
  );
}
