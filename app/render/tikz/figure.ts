import { type Color, channels } from "../../figure/palette.ts";
import { type Drawing, SHADING } from "../drawing.ts";
import type { Size } from "../lens.ts";
import { HALO, type Paper } from "../svg/standalone.ts";
import { BIG_POINTS, colorName, length, number, TYPE_SIZE, tikzCommands } from "./commands.ts";
import { latexText } from "./latex-text.ts";
import { texFile } from "./tex-file.ts";

/** A drawing, and the name of the picture file that holds its rasters if it has any. */
export interface Still {
  readonly drawing: Drawing;
  readonly raster?: string;
}

export interface Naming {
  readonly title: string;
  /** The file's name without `.tex`. */
  readonly stem: string;
}

/** PGF fits the middle half of a fading to the path. */
function skinFading(): string[] {
  const [left, middle, right] = SHADING.map((factor) => Math.round(100 * (1 - factor / Math.max(...SHADING))));
  const stops = [left, left, middle, right, right].map((clear, i) => `color(${25 * i}bp)=(pgftransparent!${clear})`);
  return [
    `\\pgfdeclarehorizontalshading{lorentzskin}{100bp}{${stops.join("; ")}}%`,
    "\\pgfdeclarefading{lorentzskin}{\\pgfuseshading{lorentzskin}}%",
  ];
}

/** Strokes a label's outline beneath it, by PDF's text rendering mode 1. Engines other than pdfTeX go without. */
const HALO_MACRO = [
  "\\def\\halo#1{\\ifdefined\\pdfliteral\\rlap{\\def\\tint##1##2{##2}\\color{lorentzstage}%",
  `  \\pgfsetstrokeopacity{${HALO.opacity}}\\pdfliteral{1 Tr ${HALO.width / 2} w}#1\\pdfliteral{0 Tr}\\pgfsetstrokeopacity{1}}\\fi#1}%`,
];

/** Definitions that end with the group, so that the document around the figure keeps its own. */
const definitions = ({ palette }: Paper): string[] => [
  ...Object.entries(palette).map(([name, hex]) => `\\definecolor{${colorName(name as Color)}}{RGB}{${channels(hex)}}%`),
  "\\def\\tint#1#2{{\\color{lorentz#1}#2}}%",
  "\\def\\textsf#1{\\text{\\sffamily\\bfseries#1}}%",
  ...HALO_MACRO,
  ...skinFading(),
];

function picture({ width, height }: Size, { background }: Paper, commands: readonly string[]): string[] {
  const frame = `(0,0) rectangle (${number(width)},${number(height)})`;
  const nodes = `anchor=base,inner sep=0,outer sep=0,font=\\normalfont\\fontsize{${TYPE_SIZE}}{${TYPE_SIZE}}\\selectfont`;
  return [
    `\\begin{tikzpicture}[x=${BIG_POINTS}bp,y=-${BIG_POINTS}bp,line join=round,every node/.style={${nodes}}]`,
    `\\clip ${frame};`,
    ...(background ? [`\\fill[${colorName(background)}] ${frame};`] : []),
    ...commands,
    "\\end{tikzpicture}%",
  ];
}

const PACKAGES = "\\usepackage{amsmath,amssymb,tikz}";

export function tikzFigure({ drawing, raster }: Still, paper: Paper, { title, stem }: Naming): string {
  const body = [...definitions(paper), ...picture(drawing, paper, tikzCommands(drawing, raster))];
  // The slack keeps rounding from pushing the picture onto a second page.
  const page = `paperwidth=${length(drawing.width + 0.1)},paperheight=${length(drawing.height + 0.1)},margin=0pt`;
  return texFile({
    title,
    usage: [PACKAGES, `\\resizebox{\\linewidth}{!}{\\input{${stem}}}`],
    preamble: [
      "\\documentclass{article}",
      PACKAGES,
      `\\usepackage[${page}]{geometry}\\pagestyle{empty}\\parindent=0pt`,
    ],
    body: ["\\begingroup", ...body, "\\endgroup"].join("\n"),
  });
}

/** A Beamer frame with an overlay for each still. What they all begin with, the scenery, is written once. */
export function beamerFrame(stills: readonly Still[], paper: Paper, { title, stem }: Naming): string {
  const [{ drawing }] = stills;
  const lists = stills.map((still) => tikzCommands(still.drawing, still.raster));
  const differs = lists[0].findIndex((command, i) => lists.some((list) => list[i] !== command));
  const shared = differs < 0 ? lists[0].length : differs;
  const overlays = lists.flatMap((list, k) => [`\\only<${k + 1}>{`, ...list.slice(shared), "}"]);
  const fit = drawing.width > 1.5 * drawing.height ? "{\\linewidth}{!}" : "{!}{0.78\\textheight}";
  const body = [
    "\\begingroup",
    ...definitions(paper),
    // A fragile frame is read from a file for each overlay, and so takes none of TeX's memory.
    "\\begin{frame}[fragile]",
    `\\frametitle{${latexText(title)}}`,
    `\\centering\\resizebox${fit}{%`,
    ...picture(drawing, paper, [...lists[0].slice(0, shared), ...overlays]),
    // A fragile frame does not centre a paragraph that is left open.
    "}\\par",
    "\\end{frame}",
    "\\endgroup",
  ];
  return texFile({
    title,
    usage: ["\\usepackage{tikz}", `\\input{${stem}} between two frames`],
    preamble: [
      "\\documentclass{beamer}",
      "\\usepackage{tikz}\\usefonttheme[onlymath]{serif}\\beamertemplatenavigationsymbolsempty",
    ],
    body: body.join("\n"),
  });
}
