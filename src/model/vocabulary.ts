/** The language's own words, each with the line that an editor shows beside its completion. */
export const MODEL_KEYWORDS: Readonly<Record<string, string>> = {
  minimize: "The objective to make small",
  maximize: "The objective to make large",
  "subject to": "The constraints follow",
  variables: "Fixes their order and declares vectors: variables x[3], t",
  where: "Definitions follow",
  in: "A cone or a range: (t, x, y) in K, a = 1 in [0, 2]",
  K: "The second-order cone: the first component is at least the norm of the rest",
  Kr: "The rotated cone: (u, v, w) with 2 u v ≥ ‖w‖² and u, v ≥ 0",
  "start primal": "The first x of the standard form",
  "start mu": "The first multipliers of the equations",
  "start lambda": "The first multipliers of the cones",
  pi: "3.14159…",
};

export const MODEL_FUNCTIONS: Readonly<Record<string, string>> = {
  norm: "Euclidean length: norm(x, y). Of a vector, also norm(v, 1) and norm(v, inf)",
  abs: "Absolute value",
  sqrt: "Square root",
  exp: "Exponential",
  log: "Natural logarithm",
  sin: "Sine, in radians",
  cos: "Cosine, in radians",
  dot: "Inner product of two vectors",
  sum: "Sum of the components",
  max: "Largest component",
  min: "Smallest component",
  sum_squares: "norm(v)^2",
  quad_form: "quad_form(x, Q) is x' Q x",
};

/** The names of α to ω, in the order of Unicode. */
export const GREEK =
  "alpha beta gamma delta eps zeta eta theta iota kappa lambda mu nu xi o pi rho sigma sigma tau upsilon phi chi psi omega";

/** Each group is a word or sign, then the other ways to write it. */
const SPELLINGS = String.raw`<= ≤ ⩽ ≦ =< .<= \le \leq \leqslant; >= ≥ ⩾ ≧ => .>= \ge \geq \geqslant; = == .== := ≔;
- − – — ‐ ‑; * × ∗ \times; · ⋅ • ∙ @ \cdot; / ÷ ∕ ⁄; ^ ** .^ ˆ; ' ′ ’ ᵀ ⊤ .T; ‖ || ∥ \| \lVert \rVert \Vert;
| ∣ \lvert \rvert \vert; ⟨ 〈 \langle; ⟩ 〉 \rangle; √ \sqrt; frac \frac \tfrac \dfrac; inf ∞ infty; in ∈ ∊;
minimize minimise; maximize maximise; variables variable var; log ln; norm norm2; sum ∑; sum_squares sumsqr sum_square;
eps epsilon varepsilon; phi varphi; theta vartheta`;

let spellings: Map<string, string> | undefined;

export function usualSpelling(word: string): string | undefined {
  spellings ??= new Map(
    SPELLINGS.split(/;\s/).flatMap((group) => group.split(" ").map((other, _, [usual]) => [other, usual] as const)),
  );
  return spellings.get(word);
}
