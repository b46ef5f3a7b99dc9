import { describe, expect, it } from "vitest";
import { readModel } from "../../../src/index.ts";
import { compile, hasLatex } from "../../../test/pdflatex.ts";
import { PALETTES, tint } from "../../figure/palette.ts";
import { tikzCommands } from "./commands.ts";
import { beamerFrame, tikzFigure } from "./figure.ts";
import { latexText, portable } from "./latex-text.ts";

const paper = { palette: PALETTES.light, background: "stage" };
const TITLE = "50% of $5 & #1_a^^M {x}~ \\undefinedcommand <é|ż> ε≤x₁² 错误 ą 🙂\n\\end{frame}";
const NAMES = ["x_1", "größe", "цена", "θ_max", "a_b_c", "价格2"];
const { variables } = readModel(`minimize ${NAMES.map((name) => `${name}^2`).join(" + ")}`);
const ink = { color: "x", opacity: 0.5 };
const triangle = (size) => [
  [10, 10],
  [size, 20],
  [30, size],
];
const drawingOf = (size, more = []) => ({
  width: 300,
  height: 200,
  targets: [],
  space: { rasters: [] },
  marks: [
    { ...ink, kind: "skin", silhouette: triangle(size), mouth: triangle(50) },
    { ...ink, kind: "stroke", points: triangle(size), width: 2, dash: 4 },
    { ...ink, kind: "stroke", points: triangle(size), width: 2, closed: true },
    { ...ink, kind: "fill", points: triangle(size) },
    { ...ink, kind: "disc", at: [size, 50], radius: 4 },
    ...more,
  ],
  labels: [
    ...variables.map(({ latex }) => latex),
    `${tint("s", "s^1")}=\\tfrac12`,
    "\\textsf{B0}",
    "P_{\\mathcal K}",
  ].map((tex, i) => ({
    at: [150, 20 * i],
    tex,
    color: "ink",
    size: 18,
  })),
});

it("prints a user's words and runs none of them", () => {
  expect(latexText("a\\b {c} 5% é")).toBe("a\\textbackslash{}b \\{c\\} 5\\% \\text{\\'{e}}");
  expect(latexText(TITLE)).not.toMatch(/\n|\\undefinedcommand|\\end\b|\^\^/);
  expect(portable("θ")).toBe("\\ensuremath{\\theta}");
});

it("writes coordinates in the drawing's pixels, and cuts off what is far outside", () => {
  expect(tikzCommands(drawingOf(150))).toContain("\\fill[lorentzx,opacity=0.5] (10,10)--(150,20)--(30,150)--cycle;");
  expect(tikzCommands(drawingOf(1e7)).join()).not.toMatch(/[(,]\d{4}/);
});

describe.skipIf(!hasLatex())("with pdflatex", () => {
  const naming = { title: TITLE, stem: "figure" };

  it("compiles a figure by itself on one page, however far it is zoomed in", () => {
    const { pages, log } = compile({ "figure.tex": tikzFigure({ drawing: drawingOf(1e7) }, paper, naming) });
    expect(pages).toBe(1);
    expect(log).not.toMatch(/Overfull|incomplete/);
  });

  it("compiles it twice inside a document, as its head says, and leaves the document's macros alone", () => {
    const figure = tikzFigure({ drawing: drawingOf(150) }, paper, naming);
    const [packages, use] = figure
      .split("\n")
      .slice(2, 4)
      .map((line) => line.slice(2));
    const check = "\\ifdefined\\tint\\leaked\\fi";
    const notes = `\\documentclass{article}${packages}\\begin{document}\\noindent${use}\\newpage\\noindent${use}${check}\\newpage End\\end{document}`;
    const { pages, log } = compile({ "notes.tex": notes, "figure.tex": figure });
    expect(pages).toBe(3);
    expect(log).not.toMatch(/Overfull/);
  });

  it.skipIf(!hasLatex("beamer.cls"))("compiles a frame with one overlay for each step, and the scenery once", () => {
    const dot = (k) => ({ ...ink, kind: "disc", at: [40 * k, 90], radius: 5 });
    const stills = [0, 1, 2].map((k) => ({ drawing: drawingOf(150, [dot(k)]) }));
    const frame = beamerFrame(stills, paper, naming);
    expect(frame.match(/dash pattern/g)).toHaveLength(1);
    expect(frame).toContain("\\par\n\\end{frame}");
    const talk = "\\documentclass{beamer}\\usepackage{tikz}\\begin{document}\\input{figure}\\frame{End}\\end{document}";
    expect(compile({ "talk.tex": talk, "figure.tex": frame }).pages).toBe(4);
  });
});
