import { memo } from "react";
import { type Region, spectral } from "../../../src/index.ts";
import { type Color, tint } from "../../figure/palette.ts";
import { subtract, type Vec3, vec3 } from "../../figure/vector.ts";
import { currentDoc } from "../../state/store.ts";
import { VectorField } from "../../ui/NumberField.tsx";
import { Section } from "../../ui/Section.tsx";
import { Segmented } from "../../ui/Segmented.tsx";
import { adjust, jump } from "./changes.ts";
import { shownFrame } from "./framing.ts";
import { COLORS } from "./marks.ts";
import { complementaryParts } from "./pair.ts";
import { placeIn } from "./point.ts";
import type { ProjectionState } from "./state.ts";

const MODES = [
  { value: "point", label: "One point", tip: "The projection and its derivative" },
  { value: "pair", label: "A pair x, y", tip: "Complementarity as one equation" },
] as const;

export const ModePicker = memo(function ModePicker({ mode }: { mode: ProjectionState["mode"] }) {
  return (
    <Section title="Explore">
      <Segmented label="Explore" options={MODES} value={mode} onChange={(chosen) => jump({ mode: chosen })} />
    </Section>
  );
});

export const PointField = memo(function PointField({ name, value }: { name: keyof typeof COLORS; value: Vec3 }) {
  return (
    <VectorField
      name={name}
      tex={tint(COLORS[name], name)}
      tip={name === "z" ? undefined : "One of the pair. Its first coordinate runs along the cone's axis."}
      value={value}
      onChange={(typed) => jump({ [name]: vec3(typed) })}
    />
  );
});

type Place = readonly [where: Region, name: string, color: Color];

const PLACES_OF_Z: readonly Place[] = [
  ["inside", "inside K", "x"],
  ["between", "between", "s"],
  ["polar", "inside −K", "polar"],
  ["boundary", "on bd K", "degenerate"],
  ["polar-boundary", "on −bd K", "degenerate"],
  ["apex", "at the apex", "degenerate"],
];

/** By where x − y lies. Amber pairs are complementary, but not strictly. */
const PLACES_OF_PAIR: readonly Place[] = [
  ["between", "both on bd K", "s"],
  ["inside", "x inside, y = 0", "x"],
  ["polar", "x = 0, y inside", "lambda"],
  ["boundary", "x on bd K, y = 0", "degenerate"],
  ["polar-boundary", "x = 0, y on bd K", "degenerate"],
  ["apex", "both 0", "degenerate"],
];

function put(where: Region): void {
  const doc = currentDoc();
  const { mode, z, x, y } = doc.projection;
  const { direction } = spectral(mode === "point" ? z : subtract(x, y));
  const at = placeIn(where, direction, shownFrame(doc).max[0]);
  adjust(mode === "point" ? { z: at } : complementaryParts(at));
}

export const Places = memo(function Places({ mode, now }: { mode: ProjectionState["mode"]; now: Region | null }) {
  return (
    <Section title={mode === "point" ? "Put z" : "Complementary pairs"}>
      <div className="chips places">
        {(mode === "point" ? PLACES_OF_Z : PLACES_OF_PAIR).map(([where, name, color]) => (
          <button
            key={where}
            type="button"
            className="chip"
            aria-current={where === now || undefined}
            onClick={() => put(where)}
          >
            <span className={`swatch tint-${color}`} />
            {name}
          </button>
        ))}
      </div>
    </Section>
  );
});
