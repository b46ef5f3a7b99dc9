import { memo } from "react";
import type { Picture } from "../figure/figure.ts";
import { flatten } from "../render/flatten.ts";
import { HOME, lensOf, poseOf, type Size } from "../render/lens.ts";
import { SvgDrawing } from "../render/svg/SvgDrawing.tsx";
import { measure } from "../render/typeset.ts";
import { usePalette } from "../state/theme.ts";

/** A small still of a picture, without labels. */
export const Miniature = memo(function Miniature({ picture, size }: { picture: Picture; size: Size }) {
  const { wanted } = picture;
  const drawing = flatten(picture.build(wanted, wanted), lensOf(poseOf(picture, wanted, HOME, size), size), {
    measure,
  });
  return (
    <span className="miniature" style={size}>
      <SvgDrawing drawing={drawing} palette={usePalette()} />
    </span>
  );
});
