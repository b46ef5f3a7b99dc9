import { useMemo } from "react";
import type { Analysis } from "../../../src/index.ts";
import { Stage } from "../../stage/Stage.tsx";
import type { Run } from "../../state/run.ts";
import { turnTo } from "../../state/store.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { NumberField } from "../../ui/NumberField.tsx";
import { short } from "../../ui/numbers.ts";
import { Term } from "../../ui/Tex.tsx";
import { useShortcut } from "../../ui/use-shortcut.ts";
import { blockPicture } from "./block-picture.ts";
import { closestCall, exactValues } from "./blocks.ts";

export const openBlock = (block: number): void => turnTo({ picture: block });

export function BlockStage({ run, analysis, block }: { run: Run; analysis: Analysis; block: number }) {
  const scene = useMemo(() => blockPicture(run, analysis, block), [run, analysis, block]);
  const [lower, upper] = useMemo(() => exactValues(analysis), [analysis])[block].map((eta) => short(eta));
  return (
    <Stage
      {...scene}
      description={`Block ${block + 1}, of dimension ${run.cones[block]}, at the solution, with x, lambda, s and the eigenvectors of V. The spectral values of s are ${lower} and ${upper}.`}
      onMove={() => {}}
    >
      <p className="block-values">
        <span>
          <Term>{"\\eta_1"}</Term> <span className="math">= {lower}</span>
        </span>
        <span>
          <Term>{"\\eta_2"}</Term> <span className="math">= {upper}</span>
        </span>
      </p>
    </Stage>
  );
}

/** Opens a block by its number, by the arrow keys, or by its margin. */
export function BlockPicker({ analysis, block }: { analysis: Analysis; block: number }) {
  const count = analysis.blocks.length;
  const step = (by: number) => openBlock((block + by + count) % count);
  useShortcut("ArrowLeft", () => step(-1));
  useShortcut("ArrowRight", () => step(1));
  return (
    <div className="footer block-picker">
      <IconButton icon="previous" label="Previous block" onClick={() => step(-1)} />
      <IconButton icon="next" label="Next block" onClick={() => step(1)} />
      <NumberField
        label="Block"
        value={block + 1}
        check={(value) =>
          Number.isInteger(value) && value >= 1 && value <= count ? null : `The blocks are 1 to ${count}.`
        }
        onChange={(value) => openBlock(value - 1)}
      />
      <span>of {count}</span>
      <button
        type="button"
        className="button"
        data-tip="Open the block that is nearest to losing strict complementarity."
        onClick={() => openBlock(closestCall(analysis))}
      >
        Least margin
      </button>
    </div>
  );
}
