import { useMemo, useState } from "react";
import { tailNorm } from "../../../src/index.ts";
import { ORIGIN, type Vec3, vec3 } from "../../figure/vector.ts";
import { flatten } from "../../render/flatten.ts";
import { Labels } from "../../render/Labels.tsx";
import { ANGLES, lensOf, type Size } from "../../render/lens.ts";
import { SvgDrawing } from "../../render/svg/SvgDrawing.tsx";
import { measure } from "../../render/typeset.ts";
import { Handles } from "../../stage/Handles.tsx";
import type { Move } from "../../stage/move.ts";
import { snapToCone } from "../../stage/snap-to-cone.ts";
import { usePalette } from "../../state/theme.ts";
import { useExportable } from "../../ui/exportable.ts";
import { Section } from "../../ui/Section.tsx";
import { useSize } from "../../ui/use-size.ts";
import { adjust } from "./changes.ts";
import type { Point } from "./point.ts";
import { sectionFigure } from "./section-scene.ts";

interface SectionProps {
  point: Point;
  /** The height of the cone on the stage. */
  height: number;
}

export function AxialSection(props: SectionProps) {
  const [ref, size] = useSize();
  return (
    <Section title="Section through the axis">
      <div className="axial-section" ref={ref}>
        {size && <Plane {...props} size={size} />}
      </div>
    </Section>
  );
}

/** A turn of w̄ below this is rounding from the last move in the section, and must not add up over a drag. */
const SAME_PLANE = 1e-12;

/** The section's horizontal axis: w̄ or −w̄, whichever it was nearer, so that z can cross the cone's axis. */
function useAcross({ z, spectral: { direction: w } }: Point): readonly number[] {
  const [held, hold] = useState<readonly number[]>(w);
  if (tailNorm(z) === 0 || Math.abs(w[0] * held[1] - w[1] * held[0]) < SAME_PLANE) return held;
  const turned = w[0] * held[0] + w[1] * held[1] < 0 ? w.map((entry) => 0 - entry) : w;
  hold(turned);
  return turned;
}

function Plane({ point, height, size }: SectionProps & { size: Size }) {
  const across = useAcross(point);
  const lens = useMemo(() => {
    const centre = [size.width / 2, size.height / 2] as const;
    const scale = Math.min(size.height / 1.8, size.width / 2.5) / height;
    return lensOf({ angles: ANGLES.side, target: ORIGIN, convergence: 0, scale, centre }, size);
  }, [height, size]);
  const [up, out] = lens.centre.toReversed().map((pixels) => pixels / lens.scale);
  const figure = sectionFigure(point, across, { min: [-up, -out, 0], max: [up, out, 0] });
  const drawing = flatten(figure, lens, { measure, weight: 0.9 });
  useExportable("Section through the axis", drawing);
  const move = (wanted: Move) => {
    const { at, snapped } = snapToCone(wanted, ([z0, r]: Vec3) => [z0, r * across[0] + 0, r * across[1] + 0]);
    adjust({ z: vec3(at) }, wanted.gesture, snapped);
  };
  return (
    <>
      <SvgDrawing drawing={drawing} palette={usePalette()} />
      <Labels labels={drawing.labels} />
      <Handles handles={figure.handles} lens={lens} onMove={move} onGrab={() => {}} />
    </>
  );
}
