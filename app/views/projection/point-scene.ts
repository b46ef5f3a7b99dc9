import type { Box } from "../../figure/box.ts";
import { eigenvectors } from "../../figure/eigenvectors.ts";
import type { Figure, Shape } from "../../figure/figure.ts";
import { tint } from "../../figure/palette.ts";
import { coneScenery, dropLine, FONT, label, line, rimAt, WIDTH } from "../../figure/scenery.ts";
import { along, length, ORIGIN, scale, vec3 } from "../../figure/vector.ts";
import type { Layer } from "../../ui/Layers.tsx";
import { ballAndImage } from "./ball.ts";
import { AXIS_NAMES, arrowTo, colorOf, handleAt, P_K, rightAngle, spot } from "./marks.ts";
import type { Point } from "./point.ts";

export const LAYERS = [
  { name: "moreau", label: "Moreau", color: "s", on: true, tip: "z is the sum of its projections onto K and −K" },
  {
    name: "spectral",
    label: "Spectral vectors",
    color: "ink",
    on: false,
    tip: "z as a sum along two opposite rulings",
  },
  { name: "eigenvectors", label: "Eigenvectors of V", color: "eigen", on: true, tip: "Each with its eigenvalue" },
  { name: "ball", label: "Image of a ball", color: "eigen", on: true, tip: "A ball around z, and what V makes of it" },
] as const satisfies Layer[];

export type Shows = Readonly<Record<(typeof LAYERS)[number]["name"], boolean>>;

/** As shares of the cone's height. */
const SHARE = { ball: 0.21, eigenvector: 0.4, rightAngle: 0.085, visible: 0.08 } as const;

/** The outward normal would lie on the line to z, and the way around the cone is seen foreshortened. */
const ARROW_FACTORS = [-1, 1.6, 1];
/** About the ball's radius in pixels, on a stage of nominal size. */
const BALL_CLEARANCE = 58;

function moreau({ z, projection, polar, region }: Point, height: number): Shape[] {
  if (region !== "between") return [];
  return [
    { kind: "polygon", points: [ORIGIN, projection, z, polar], color: "s", opacity: 0.09 },
    line([polar, z], "muted", WIDTH.thin, { dash: 5 }),
    arrowTo(polar, "muted", WIDTH.path),
    rightAngle(ORIGIN, projection, polar, SHARE.rightAngle * height),
    spot(polar, "muted", 5.5),
  ];
}

/** The two rulings in the plane of z, and η₁u⁽¹⁾ + η₂u⁽²⁾ as a rectangle on them. */
function spectralSum({ z, spectral, region }: Point, { min, max }: Box): Shape[] {
  const terms = [
    { value: spectral.lower, u: vec3(spectral.u1) },
    { value: spectral.upper, u: vec3(spectral.u2) },
  ];
  return terms.flatMap(({ value, u }, i) => {
    const [term, name] = [scale(u, value), `u^{(${i + 1})}`];
    const small = { size: FONT.minor, priority: 4, clearance: 6 };
    const share = length(u) / max[0];
    const onItsOwn = (region === "inside" || region === "polar") && length(term) > SHARE.visible * max[0];
    return [
      line([scale(u, 2 * min[0]), scale(u, 2 * max[0])], "ink", WIDTH.hair, { opacity: 0.55 }),
      ...(onItsOwn
        ? [
            line([ORIGIN, term], "muted", WIDTH.rim, { arrow: true }),
            line([term, z], "muted", WIDTH.thin, { dash: 5 }),
            label(term, `\\eta_${i + 1}${name}`, "muted", { ...small, awayFrom: z }),
          ]
        : []),
      ...(share > SHARE.visible && share < 1
        ? [
            line([ORIGIN, u], "ink", WIDTH.path, { arrow: true }),
            label(u, name, "ink", { ...small, awayFrom: terms[1 - i].u }),
          ]
        : []),
    ];
  });
}

/** Points that coincide share one label, which says so. */
function names({ z, projection, polar, region, spectral }: Point, shows: Shows, height: number): Shape[] {
  const [P, Q] = [tint("x", `${P_K}(z)`), tint("muted", "P_{-\\mathcal K}(z)")];
  const clearance = shows.ball ? BALL_CLEARANCE : 20;
  const outward = scale(vec3([0, ...spectral.direction]), 0.1 * height);
  const nameZ = (tex: string) =>
    label(z, `${tint("s", "z")}${tex}`, "ink", {
      size: FONT.point + (tex ? 0 : 4),
      priority: 9,
      sticky: true,
      clearance,
      awayFrom: along(z, outward, region === "apex" ? 1 : -1),
    });
  const term = (i: number) => (shows.spectral ? `=\\eta_${i}u^{(${i})}` : "");
  if (region === "apex") return [nameZ(`=${P}=0`)];
  if (region === "inside" || region === "boundary") return [nameZ(`=${P}`)];
  if (region !== "between") {
    const away = { priority: 8, clearance: 18, awayFrom: outward };
    return [nameZ(shows.moreau ? `=${Q}` : ""), label(ORIGIN, `${P}=0`, "ink", away)];
  }
  return [
    nameZ(""),
    label(projection, P + term(2), "ink", { priority: 8, clearance: 30, awayFrom: [projection[0], 0, 0] }),
    ...(shows.moreau ? [label(polar, Q + term(1), "muted", { priority: 5, awayFrom: [polar[0], 0, 0] })] : []),
  ];
}

export function pointFigure(point: Point, shows: Shows, frame: Box): Figure {
  const { z, projection } = point;
  const height = frame.max[0];
  const kink = point.subdifferential.case !== "a";
  const drawn = point.eigenpairs.map(({ value, vector }, i) => ({ value, vector: scale(vector, ARROW_FACTORS[i]) }));
  return {
    shapes: [
      ...coneScenery(frame, AXIS_NAMES),
      ...(kink ? [line(rimAt(z[0]), "degenerate", WIDTH.rim, { closed: true, opacity: 0.85 })] : []),
      ...dropLine(z, "s", 2.4 * height),
      ...(point.region === "between" ? dropLine(projection, "x", 2.4 * height) : []),
      ...(shows.moreau ? moreau(point, height) : []),
      line([z, projection], "s", WIDTH.rim, { dash: 6 }),
      arrowTo(projection, "x"),
      ...(shows.spectral ? spectralSum(point, frame) : []),
      ...(shows.ball ? ballAndImage(point, SHARE.ball * height) : []),
      ...(shows.eigenvectors ? eigenvectors(projection, drawn, SHARE.eigenvector * height) : []),
      spot(projection, "x"),
      ...names(point, shows, height),
    ],
    handles: [handleAt("z", z, colorOf(point))],
  };
}
