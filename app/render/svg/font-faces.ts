import type { Glyphs } from "./lettering.ts";

const unquoted = (name: string) => name.trim().replace(/["']/g, "");
const isBold = (weight: string) => weight === "bold" || Number(weight) > 500;

/** The page's faces that some glyphs are set in, as CSS that holds the font files themselves. */
export async function embeddedFaces(glyphs: readonly Glyphs[]): Promise<string> {
  const rules = [...document.styleSheets]
    .filter(({ href }) => href === null || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule)
    .filter((rule) => glyphs.some((run) => isSetIn(run, rule)));
  return (await Promise.all(rules.map(embedded))).join("\n");
}

function isSetIn(run: Glyphs, { style }: CSSFontFaceRule): boolean {
  const value = (name: string) => style.getPropertyValue(name);
  const weights = value("font-weight").split(" ");
  return (
    unquoted(run.family.split(",")[0]) === unquoted(value("font-family")) &&
    // Where the family has no italic, the browser slants the upright face.
    (value("font-style") !== "italic" || run.style === "italic") &&
    weights.some((weight) => isBold(weight) === isBold(run.weight))
  );
}

async function embedded({ cssText, parentStyleSheet }: CSSFontFaceRule): Promise<string> {
  const [, source] = /url\("?([^")]+)/.exec(cssText) ?? [];
  const response = await fetch(new URL(source, parentStyleSheet?.href ?? location.href)).catch(() => null);
  if (!response?.ok) throw new Error("A font could not be fetched. Reload the page when online, and try again.");
  const bytes = new Uint8Array(await response.arrayBuffer());
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return cssText.replace(source, `data:font/woff2;base64,${data}`);
}
