import type { Color, Palette } from "../../figure/palette.ts";
import type { Drawing } from "../drawing.ts";
import { type SvgElement, short, svgElements } from "./elements.ts";
import { embeddedFaces } from "./font-faces.ts";
import { type Glyphs, letter, type Rule } from "./lettering.ts";
import { markupText } from "./markup-text.ts";

/** How a drawing is coloured away from the page. */
export interface Paper {
  readonly palette: Palette;
  /** Null leaves it transparent. */
  readonly background: Color | null;
}

/** On the stage, a rim in its colour lifts a label off the lines beneath. Plots have none. */
export const HALO = { width: 3, opacity: 0.75 } as const;

/** For programs that ignore embedded fonts: faces of like widths that most computers have. */
const SERIFS = "'Latin Modern Roman', 'Times New Roman', 'Liberation Serif', serif";
const SANS_SERIFS = "Helvetica, Arial, 'Liberation Sans', sans-serif";

function ruleElement({ x, y, width, height, color, shape }: Rule, palette: Palette): string {
  const box = `x="${short(x)}" y="${short(y)}" width="${short(width)}" height="${short(height)}" fill="${palette[color]}"`;
  if (!shape) return `<rect ${box}/>`;
  return `<svg ${box} viewBox="${shape.viewBox}" preserveAspectRatio="${shape.fit}"><path d="${shape.path}"/></svg>`;
}

function textElement({ text, x, y, size, family, weight, style }: Glyphs, fill: string): string {
  const first = family.split(",")[0].replace(/["']/g, "");
  const font = `font-family="${first}, ${/Inter|Sans/.test(first) ? SANS_SERIFS : SERIFS}" font-size="${short(size)}"`;
  const cut = `${style === "normal" ? "" : ` font-style="${style}"`}${weight === "400" ? "" : ` font-weight="${weight}"`}`;
  return `<text x="${short(x)}" y="${short(y)}" ${font}${cut} fill="${fill}">${markupText(text)}</text>`;
}

/** An SVG file with all of a drawing but its glyphs, and then `more`. */
export function svgFile(drawing: Drawing, { palette, background }: Paper, rules: readonly Rule[], more = ""): string {
  const [width, height] = [short(drawing.width), short(drawing.height)];
  const spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  return [
    `<svg ${spaces} width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    background ? `<rect width="${width}" height="${height}" fill="${palette[background]}"/>` : "",
    svgElements(drawing, palette).map(markup).join(""),
    ...rules.map((rule) => ruleElement(rule, palette)),
    more,
    "</svg>\n",
  ].join("\n");
}

/** A drawing as a file that needs nothing else. Its labels are text, in fonts that it holds. */
export async function standaloneSvg(drawing: Drawing, paper: Paper, title: string): Promise<string> {
  const { palette } = paper;
  const { glyphs, rules } = await letter(drawing.labels);
  const halo = [
    `<g aria-hidden="true" stroke="${palette.stage}" stroke-width="${HALO.width}" stroke-opacity="${HALO.opacity}" stroke-linejoin="round">`,
    ...glyphs.map((run) => textElement(run, "none")),
    "</g>",
  ];
  const more = [
    ...(drawing.space ? halo : []),
    ...glyphs.map((run) => textElement(run, palette[run.color])),
    `<style>${await embeddedFaces(glyphs)}</style>`,
  ];
  const file = svgFile(drawing, paper, rules, more.join("\n"));
  return file.replace("\n", () => `\n<title>${markupText(title)}</title>\n`);
}

function markup({ tag, attributes, children }: SvgElement): string {
  // Drawing programs still want the prefix.
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? "" : ` ${name === "href" ? "xlink:href" : name}="${value}"`,
  );
  return `<${tag}${written.join("")}${children ? `>${children.map(markup).join("")}</${tag}>` : "/>"}`;
}
