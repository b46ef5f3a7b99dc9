import katex, { type KatexOptions } from "katex";
import type { Size } from "./lens.ts";

const OPTIONS: KatexOptions = {
  throwOnError: false,
  strict: false,
  macros: { "\\tint": "\\htmlClass{tint-#1}{#2}" },
  trust: ({ command }) => command === "\\htmlClass",
};
const CACHE_SIZE = 600;

function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined) return known;
    if (cache.size >= CACHE_SIZE) cache.clear();
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

/** HTML for the eye alone. */
export const typeset = remembered((tex) => katex.renderToString(tex, { ...OPTIONS, output: "html" }));
/** HTML with MathML beside it for screen readers. */
export const typesetAccessibly = remembered((tex) => katex.renderToString(tex, OPTIONS));

const measureInPage = remembered((tex): Size => {
  const probe = document.createElement("span");
  probe.className = "label label-probe";
  probe.innerHTML = typeset(tex);
  document.body.append(probe);
  const { width, height } = probe.getBoundingClientRect();
  const em = Number.parseFloat(getComputedStyle(probe).fontSize);
  probe.remove();
  return { width: width / em, height: height / em };
});

/** Digits are equally wide, so a number that changes during a drag forces no layout. */
export const measure = (tex: string): Size => measureInPage(tex.replace(/\d/g, "0"));

/** Labels are measured once, so their faces must be there first. A face that fails only costs looks. */
export const facesLoaded = (): Promise<unknown> =>
  Promise.allSettled(
    ["1em KaTeX_Main", "italic 1em KaTeX_Math", "1em KaTeX_Caligraphic", "1em Inter"].map((face) =>
      document.fonts.load(face),
    ),
  );
