import { memo } from "react";
import { type BlockCase, isDegenerate } from "../../../src/index.ts";
import type { Picture, Shape } from "../../figure/figure.ts";
import type { Color } from "../../figure/palette.ts";
import { CONE, cone, coneFrame, line, rimAt, WIDTH } from "../../figure/scenery.ts";
import { ORIGIN, type Vec3 } from "../../figure/vector.ts";
import { Miniature } from "../../ui/Miniature.tsx";
import { short } from "../../ui/numbers.ts";
import { Tex } from "../../ui/Tex.tsx";
import { caseTex } from "./cases.ts";
import { choose } from "./choose.ts";
import type { Solution } from "./solution.ts";

const SIZE = { width: 84, height: 60 };
const RIM = rimAt(1, 24);
const SCENERY = cone(ORIGIN, RIM, { ...CONE, bare: true });
/** Where a point is in a card is rounded to this share of the cone, about a pixel, so that most moves draw nothing. */
const GRAIN = 40;
/** Further blocks get a card without a picture. */
const MOST_DRAWN = 8;
const MOST_ENTRIES = 3;

/** The height and the distance from the axis of x* and of λ*, which lie on opposite sides of it. */
const PairInSmall = memo(function PairInSmall(at: { x0: number; x1: number; lambda0: number; lambda1: number }) {
  const stem = (to: Vec3, color: Color, radius: number): Shape[] => [
    line([ORIGIN, to], color, WIDTH.rim),
    { kind: "dot", at: to, radius, color },
  ];
  const shapes = [
    ...SCENERY,
    ...stem([at.lambda0, -at.lambda1, 0], "lambda", at.x0 + at.lambda0 > 0 ? 4 : 6),
    ...stem([at.x0, at.x1, 0], "x", at.x0 + at.lambda0 > 0 ? 4 : 3),
  ];
  const picture: Picture = {
    key: "",
    wanted: coneFrame(1, 0),
    angles: [0, 12],
    outline: () => [[-0.12, 0, 0], ...RIM],
    build: () => ({ shapes, handles: [] }),
  };
  return <Miniature size={SIZE} picture={picture} />;
});

const entries = (vector: readonly number[]) =>
  vector.every((entry) => entry === 0)
    ? "0"
    : `(${vector
        .slice(0, MOST_ENTRIES)
        .map((entry) => short(entry, 2))
        .join(", ")}${vector.length > MOST_ENTRIES ? ", …" : ""})`;

/** A card for each block, which opens its cone. x* and λ* are each drawn to the scale of their longest block. */
export function BlockCards({ solution: { model, kkt }, shown }: { solution: Solution; shown: number | null }) {
  const scaleOf = (side: "x" | "lambda") => 0.85 / Math.max(...(kkt?.pairs ?? []).map((pair) => pair[side][0]));
  const scales = { x: scaleOf("x"), lambda: scaleOf("lambda") };
  const small = (value: number, side: "x" | "lambda") => Math.round(GRAIN * value * scales[side]) / GRAIN || 0;
  return (
    <fieldset className="block-cards" aria-label="Blocks">
      {model.problem.cones.map((_, i) => {
        const pair = kkt?.pairs[i];
        const kind: BlockCase | undefined = kkt?.analysis.blocks[i];
        return (
          <button
            key={i}
            type="button"
            className="block-card"
            aria-pressed={shown === i}
            data-case={kind}
            data-degenerate={(kind && isDegenerate(kind)) || undefined}
            data-tip={`From line ${model.blocks[i].line} of the problem. The margin is the smaller of |η₁| and |η₂| of s* = x* − λ*: it is 0 just where strict complementarity fails.`}
            onClick={() => choose({ block: shown === i ? null : i })}
          >
            {pair && i < MOST_DRAWN && (
              <PairInSmall
                x0={small(pair.x[0], "x")}
                x1={small(Math.hypot(...pair.x.slice(1)), "x")}
                lambda0={small(pair.lambda[0], "lambda")}
                lambda1={small(Math.hypot(...pair.lambda.slice(1)), "lambda")}
              />
            )}
            <span className="block-case">
              <span className="note">Block {i + 1}</span>
              <span className="block-set">{kind ? <Tex>{caseTex(kind)}</Tex> : "–"}</span>
              {kkt && <span className="block-margin">margin {short(kkt.analysis.margins[i], 2)}</span>}
            </span>
            {pair && (
              <span className="block-pair">
                <span className="tint-x">
                  <Tex>x^*</Tex> = {entries(pair.x)}
                </span>
                <span className="tint-lambda">
                  <Tex>\lambda^*</Tex> = {entries(pair.lambda)}
                </span>
              </span>
            )}
          </button>
        );
      })}
    </fieldset>
  );
}
