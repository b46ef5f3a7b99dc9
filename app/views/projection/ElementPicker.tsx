import type { Element } from "../../../src/index.ts";
import { type Option, Segmented } from "../../ui/Segmented.tsx";
import { Slider } from "../../ui/Slider.tsx";
import { Tex } from "../../ui/Tex.tsx";
import { adjust } from "./changes.ts";
import type { Point } from "./point.ts";
import { ANGLE, type ProjectionState, RHO } from "./state.ts";

const CHOICES: Readonly<Record<Element["kind"], ProjectionState["element"]>> = {
  identity: "largest",
  mixed: "family",
  zero: "smallest",
};

function optionsAt({ subdifferential: { case: lemmaCase } }: Point): Option<Element["kind"]>[] {
  const mixed = lemmaCase === "d" ? "The family" : lemmaCase === "b" ? "Rank 2" : "Rank 1";
  const all: Option<Element["kind"]>[] = [
    { value: "identity", label: "V = I", tip: "The limit of the Jacobians inside K" },
    { value: "mixed", label: mixed, tip: "A limit of the Jacobians between the two cones" },
    { value: "zero", label: "V = 0", tip: "The limit of the Jacobians inside −K" },
  ];
  return all.slice(lemmaCase === "c" ? 1 : 0, lemmaCase === "b" ? 2 : 3);
}

/** Lemma 2.6 (b) to (d): the choice of V on a kink. */
export function ElementPicker({ point, state }: { point: Point; state: ProjectionState }) {
  return (
    <div className="element-picker">
      <div className="elements">
        <Tex>{"V\\in\\partial_B P_{\\mathcal K}(z)"}</Tex>
        <Segmented
          label="Element of the B-subdifferential"
          options={optionsAt(point)}
          value={point.element.kind}
          onChange={(kind) => adjust({ element: CHOICES[kind] })}
        />
      </div>
      {point.subdifferential.family && (
        <div className="family">
          <Slider
            name="rho"
            tex="\rho"
            value={state.rho}
            {...RHO}
            onChange={(rho, gesture) => adjust({ rho, element: "family" }, gesture)}
          />
          <Slider
            name="angle of w"
            tex="\bar w"
            tip="The unit vector w̄, by its angle in degrees from the first horizontal axis."
            value={state.angle}
            {...ANGLE}
            onChange={(angle, gesture) => adjust({ angle, element: "family" }, gesture)}
          />
        </div>
      )}
    </div>
  );
}
