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
const WEDGE: Vec3[] = [[1, -1, 0], ORIGIN, [1, 1, 0]];
/** The half-line, K² and any larger cone. */
const SCENERIES: readonly Shape[][] = [
  [line([ORIGIN, [1.1, 0, 0]], "cone", 7, { opacity: 0.4 })],
  [{ kind: "polygon", points: WEDGE, color: "cone", opacity: 0.25 }, line(WEDGE, "coneLine", WIDTH.hair)],
  cone(ORIGIN, RIM, { ...CONE, bare: true }),
];
/** Where a point is in a card is rounded to this share of the cone, about a pixel, so that most moves draw nothing. */
const GRAIN = 40;
/** Further blocks get a card without a picture. */
const MOST_DRAWN = 8;
const MOST_ENTRIES = 3;

/** The height and the distance from the axis of x* and of λ*, which lie on opposite sides of it. */
const PairInSmall = memo(function PairInSmall(at: Record<"size" | "x0" | "x1" | "lambda0" | "lambda1", number>) {
  const stem = (to: Vec3, color: Color, radius: number): Shape[] => [
    line([ORIGIN, to], color, WIDTH.rim),
    { kind: "dot", at: to, radius, color },
  ];
  const shapes = [
    ...SCENERIES[Math.min(at.size, 3) - 1],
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
  vector.length === 1 || vector.every((entry) => entry === 0)
    ? short(vector[0], 2)
    : `(${vector
        .slice(0, MOST_ENTRIES)
        .map((entry) => short(entry, 2))
        .join(", ")}${vector.length > MOST_ENTRIES ? ", …" : ""})`;

/** A card for each block, which opens its cone. Lengths go by the root of their share of the longest, so short ones still show. */
export const BlockCards = memo(function BlockCards({
  solution: { model, kkt },
  shown,
}: {
  solution: Solution;
  shown: number | null;
}) {
  const tallest = (side: "x" | "lambda") => Math.max(...(kkt?.pairs ?? []).map((pair) => pair[side][0]));
  const [topX, topLambda] = [tallest("x"), tallest("lambda")];
  const small = ([up, ...bar]: readonly number[], top: number) =>
    [up, Math.hypot(...bar)].map((value) =>
      up > 0 ? Math.round((GRAIN * 0.85 * value) / Math.sqrt(up * top)) / GRAIN : 0,
    );
  return (
    <fieldset className="block-cards" aria-label="Blocks">
      {model.problem.cones.map((size, i) => {
        const pair = kkt?.pairs[i];
        const kind: BlockCase | undefined = kkt?.analysis.blocks[i];
        const [x0, x1, lambda0, lambda1] = pair ? [...small(pair.x, topX), ...small(pair.lambda, topLambda)] : [];
        return (
          <button
            key={i}
            type="button"
            className="block-card"
            aria-pressed={shown === i}
            data-case={kind}
            data-degenerate={(kind && isDegenerate(kind)) || undefined}
            data-tip={`From line ${model.blocks[i].line} of the problem${pair ? `: x* = ${entries(pair.x)}, λ* = ${entries(pair.lambda)}` : ""}. The margin is the smaller of |η₁| and |η₂| of s* = x* − λ*: it is 0 just where strict complementarity fails.`}
            onClick={() => choose({ block: shown === i ? null : i })}
          >
            {pair && i < MOST_DRAWN && <PairInSmall {...{ size, x0, x1, lambda0, lambda1 }} />}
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
});
