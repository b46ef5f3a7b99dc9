import { latexComment } from "./latex-text.ts";

export interface TexFile {
  readonly title: string;
  /** Lines that tell how to use the file. */
  readonly usage: readonly string[];
  /** The class and packages for when the file is compiled by itself. */
  readonly preamble: readonly string[];
  readonly body: string;
}

/** A file that compiles by itself and can also be \input into a document, where LaTeX has set \@nodocument to \relax. */
export function texFile({ title, usage, preamble, body }: TexFile): string {
  return [
    ...[title, "Made with Lorentz Lab. Compile this file by itself, or:", ...usage].map(latexComment),
    "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\else",
    ...[...preamble, "\\def\\lorentzend{\\end{document}}", "\\begin{document}"].map((line) => `  ${line}`),
    "\\fi",
    body,
    "\\csname lorentzend\\endcsname\\endinput",
    "",
  ].join("\n");
}
