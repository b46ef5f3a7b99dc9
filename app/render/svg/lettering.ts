import type { Color } from "../../figure/palette.ts";
import type { PlacedLabel } from "../drawing.ts";
import { typeset } from "../typeset.ts";

interface Face {
  readonly family: string;
  readonly weight: string;
  readonly style: string;
}

/** Glyphs in one face. (x, y) is the start of their baseline. */
export interface Glyphs extends Face {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly color: Color;
}

/** A fraction's bar or, with `shape`, a root sign or wide accent that is cut off at the box. */
export interface Rule {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly color: Color;
  readonly shape?: { readonly viewBox: string; readonly fit: string; readonly path: string };
}

/** Labels taken apart into what any painter can draw, in the drawing's pixels. */
export interface Lettering {
  readonly glyphs: readonly Glyphs[];
  readonly rules: readonly Rule[];
}

export const cssFont = ({ style, weight, family }: Face, size: number): string =>
  `${style} ${weight} ${size}px ${family}`;

/** Lets the browser set the labels as it does on the stage, and reads off where everything fell. */
export async function letter(labels: readonly PlacedLabel[]): Promise<Lettering> {
  const probes = labels.map(({ tex }) =>
    Object.assign(document.createElement("span"), { className: "label label-probe", innerHTML: typeset(tex) }),
  );
  document.body.append(...probes);
  try {
    // Layout starts the download of faces that no label has needed yet.
    document.body.getBoundingClientRect();
    await document.fonts.ready;
    const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    const parts = probes.map((probe, i) => readProbe(probe, labels[i], ruler));
    return { glyphs: parts.flatMap(({ glyphs }) => glyphs), rules: parts.flatMap(({ rules }) => rules) };
  } finally {
    for (const probe of probes) probe.remove();
  }
}

function readProbe(probe: HTMLElement, label: PlacedLabel, ruler: CanvasRenderingContext2D): Lettering {
  const whole = probe.getBoundingClientRect();
  const scale = label.size / Number.parseFloat(getComputedStyle(probe).fontSize);
  const place = (left: number, top: number) => ({
    x: label.at[0] + scale * (left - whole.left - whole.width / 2),
    y: label.at[1] + scale * (top - whole.top - whole.height / 2),
  });
  const glyphs: Glyphs[] = [];
  const rules: Rule[] = [];
  const range = document.createRange();
  for (const element of probe.querySelectorAll("span")) {
    const css = getComputedStyle(element);
    if (css.color === "rgba(0, 0, 0, 0)") continue;
    const tinted = element.closest('[class*="tint-"]')?.className;
    const color = (/tint-(\w+)/.exec(tinted ?? "")?.[1] as Color | undefined) ?? label.color;
    const { left, top, bottom, width, height } = element.getBoundingClientRect();
    const bar = Number.parseFloat(css.borderBottomWidth);
    if (bar > 0) rules.push({ ...place(left, bottom - bar), width: scale * width, height: scale * bar, color });
    for (const child of element.childNodes) {
      if (child instanceof SVGSVGElement) {
        const [viewBox, fit] = ["viewBox", "preserveAspectRatio"].map((name) => child.getAttribute(name) ?? "");
        const shape = { viewBox, fit, path: child.querySelector("path")?.getAttribute("d") ?? "" };
        rules.push({ ...place(left, top), width: scale * width, height: scale * height, color, shape });
      } else if (child instanceof Text && /[^\s\u200b]/.test(child.data)) {
        const face = { family: css.fontFamily, weight: css.fontWeight, style: css.fontStyle };
        const size = Number.parseFloat(css.fontSize);
        ruler.font = cssFont(face, size);
        range.selectNode(child);
        const box = range.getBoundingClientRect();
        const baseline = box.top + ruler.measureText(child.data).fontBoundingBoxAscent;
        glyphs.push({ ...face, ...place(box.left, baseline), text: child.data, size: scale * size, color });
      }
    }
  }
  return { glyphs, rules };
}
