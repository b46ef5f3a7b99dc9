import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Whether LaTeX with these files of its distribution is installed. */
export const hasLatex = (...files) =>
  spawnSync("pdflatex", ["--version"]).status === 0 && spawnSync("kpsewhich", ["tikz.sty", ...files]).status === 0;

/** Compiles the first of `files` (name to content) beside the others. Throws with the end of the log if LaTeX fails. */
export function compile(files) {
  const cwd = mkdtempSync(join(tmpdir(), "lorentz-latex-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
    const env = { ...process.env, max_print_line: "1000" };
    const { status, stdout } = spawnSync("pdflatex", [...flags, Object.keys(files)[0]], { cwd, env, encoding: "utf8" });
    if (status !== 0) throw new Error(stdout.slice(-1500));
    return { pages: Number(/\((\d+) pages?,/.exec(stdout)[1]), log: stdout };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
