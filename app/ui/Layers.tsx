import { memo, useMemo } from "react";
import type { Color } from "../figure/palette.ts";
import { currentDoc, look, useDoc } from "../state/store.ts";
import { Section } from "./Section.tsx";

export interface Layer<Name extends string = string> {
  /** Its key in the document's `layers`. */
  readonly name: Name;
  readonly label: string;
  readonly color: Color;
  /** Whether it shows until it is switched. */
  readonly on: boolean;
  readonly tip: string;
}

export function useLayers<Name extends string>(layers: readonly Layer<Name>[]): Readonly<Record<Name, boolean>> {
  const switched = useDoc((doc) => doc.layers);
  return useMemo(
    () => Object.fromEntries(layers.map(({ name, on }) => [name, switched[name] ?? on])) as Record<Name, boolean>,
    [layers, switched],
  );
}

function setLayer({ name, on }: Layer, shown: boolean): void {
  const { [name]: _, ...others } = currentDoc().layers;
  look({ layers: shown === on ? others : { ...others, [name]: shown } });
}

export const Layers = memo(function Layers({ layers }: { layers: readonly Layer[] }) {
  const shown = useLayers(layers);
  return (
    <Section title="Show">
      <div className="chips">
        {layers.map((layer) => (
          <button
            key={layer.name}
            type="button"
            className="chip"
            aria-pressed={shown[layer.name]}
            data-tip={layer.tip}
            onClick={() => setLayer(layer, !shown[layer.name])}
          >
            <span className={`swatch tint-${layer.color}`} />
            {layer.label}
          </button>
        ))}
      </div>
    </Section>
  );
});
