const SPECIALS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "''",
  "`": "{`}",
};

const table = (pairs: string) => pairs.split(" ").map((pair): [string, string] => [pair[0], pair.slice(1)]);

const MATHEMATICS = new Map(
  table(
    String.raw`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega −- ≤\le ≥\ge ≠\ne ≈\approx ∈\in ∞\infty ·\cdot ×\times ±\pm ‖\| →\to ∘\circ ∇\nabla ∂\partial ⊥\perp ℓ\ell ′{}' °{}^\circ`,
  ),
);
/** What every LaTeX sets from its default fonts. */
const WORDS = new Map(table("ß\\ss æ\\ae Æ\\AE œ\\oe Œ\\OE ø\\o Ø\\O ł\\l Ł\\L ı\\i –-- —--- ‘` ’' “`` ”'' …\\dots"));
const ACCENTS = new Map(
  table("\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c"),
);
const SUBSCRIPTS = /[₀-₉]/;
const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]/;

function foreign(character: string): string {
  const [base, accent, ...more] = character.normalize("NFD");
  if (MATHEMATICS.has(character)) return `\\ensuremath{${MATHEMATICS.get(character)}}`;
  if (SUBSCRIPTS.test(character)) return `\\ensuremath{{}_${character.normalize("NFKD")}}`;
  if (SUPERSCRIPTS.test(character)) return `\\ensuremath{{}^${character.normalize("NFKD")}}`;
  if (WORDS.has(character)) return `\\text{${WORDS.get(character)}}`;
  if (/[a-z]/i.test(base) && ACCENTS.has(accent) && more.length === 0)
    return `\\text{\\${ACCENTS.get(accent)}{${base}}}`;
  // pdfLaTeX would stop at it, so there its code point stands in its place.
  const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return `\\text{\\ifdefined\\Umathchar ${character}\\else[U+${code}]\\fi}`;
}

const oneLine = (text: string) => text.normalize().replace(/[\s\p{C}]/gu, " ");

/** The app's own LaTeX in a form that any engine reads, whatever letters the user's names hold. Needs amsmath. */
export const portable = (tex: string): string => oneLine(tex).replace(/[^ -~]/gu, foreign);

/** A user's words as LaTeX that prints them. */
export const latexText = (text: string): string =>
  portable(text.replace(/[\\^~<>|"`#$%&_{}]/g, (sign) => SPECIALS[sign] ?? `\\${sign}`));

/** TeX turns ^^M into a line's end in some places, and a comment should not depend on which. */
export const latexComment = (text: string): string => `% ${oneLine(text).replaceAll("^", " ")}`;
