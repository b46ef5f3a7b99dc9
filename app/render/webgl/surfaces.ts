import type { Raster } from "../../figure/figure.ts";
import { channels, type Palette } from "../../figure/palette.ts";
import { add, cross, dot, subtract, unit, type Vec3 } from "../../figure/vector.ts";
import type { Skin } from "../drawing.ts";
import type { Lens } from "../lens.ts";
import type { Triangles } from "./triangles.ts";

/** Homogeneous clip coordinates x, y, w. They are worked out in double precision, which data far from 1 needs. */
function clipPlace(p: Vec3, lens: Lens): number[] {
  const w = lens.depth(p);
  const offset = subtract(p, lens.target);
  return [
    (2 * (lens.centre[0] * w + lens.scale * dot(offset, lens.right))) / lens.width - w,
    w - (2 * (lens.centre[1] * w - lens.scale * dot(offset, lens.up))) / lens.height,
    w,
  ];
}

export const SURFACE_LAYOUT = { place: 3, facing: 3, paint: 4 };

export const SURFACE_SHADERS = {
  vertexShader: `
    attribute vec3 place; attribute vec3 facing; attribute vec4 paint;
    varying vec3 vFacing; varying vec4 vPaint;
    void main() { vFacing = facing; vPaint = paint; gl_Position = vec4(place.xy, 0.0, place.z); }`,
  // Like glass: denser where it is seen at a slant and where it turns from the light on the left.
  fragmentShader: `
    precision highp float;
    varying vec3 vFacing; varying vec4 vPaint;
    void main() {
      vec3 n = vFacing / max(length(vFacing), 1e-9);
      n *= sign(n.z);
      float slant = pow(1.0 - n.z, 2.0);
      gl_FragColor = vec4(vPaint.rgb, vPaint.a * (0.66 + 0.42 * n.x + 0.55 * slant));
    }`,
};

export function addSurface(
  out: Triangles,
  { surface: { rings }, color, opacity }: Skin,
  lens: Lens,
  palette: Palette,
): void {
  const [red, green, blue] = channels(palette[color]).map((value) => value / 255);
  const count = rings[0].length;
  const vertices = rings.map((ring, i) => {
    const below = rings[Math.max(i - 1, 0)];
    const above = rings[Math.min(i + 1, rings.length - 1)];
    // Both neighbouring rings give the tangent, since one of them may be a single point.
    const sums = ring.map((p, j) => add(add(below[j], above[j]), p));
    return ring.map((p, j) => {
      const around = subtract(sums[(j + 1) % count], sums[(j + count - 1) % count]);
      const normal = unit(cross(around, subtract(above[j], below[j])));
      const [x, y, w] = clipPlace(p, lens);
      return [
        x,
        y,
        w,
        dot(normal, lens.right),
        dot(normal, lens.up),
        dot(normal, lens.toward),
        red,
        green,
        blue,
        opacity,
      ];
    });
  });
  for (let i = 1; i < rings.length; i++) {
    for (let j = 0; j < count; j++) {
      const next = (j + 1) % count;
      out.addStrip(vertices[i - 1][j], vertices[i - 1][next], vertices[i][j], vertices[i][next]);
    }
  }
}

export const RASTER_LAYOUT = { place: 3, texel: 2 };

export const RASTER_SHADERS = {
  vertexShader: `
    attribute vec3 place; attribute vec2 texel;
    varying vec2 vTexel;
    void main() { vTexel = texel; gl_Position = vec4(place.xy, 0.0, place.z); }`,
  fragmentShader: `
    precision highp float;
    uniform sampler2D picture;
    varying vec2 vTexel;
    void main() { gl_FragColor = texture2D(picture, vTexel); }`,
};

export function addRaster(out: Triangles, { corner, u, v }: Raster, lens: Lens): void {
  const at = (p: Vec3, s: number, t: number) => [...clipPlace(p, lens), s, t];
  out.addStrip(at(corner, 0, 0), at(add(corner, u), 1, 0), at(add(corner, v), 0, 1), at(add(add(corner, u), v), 1, 1));
}
