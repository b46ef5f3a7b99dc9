/** What a symbol means, found by how its LaTeX begins. The first match counts. */
const GLOSSARY: readonly (readonly [RegExp, string])[] = [
  [/^\\\|M/, "The residual: the length of M(z), which is 0 exactly at a KKT point."],
  [/^M\b/, "The KKT conditions as one system of equations, (5) in the paper."],
  [/^P_\{?-/, "The projection onto −K: what is left of a point after its projection onto K."],
  [/^P_/, "The projection onto K: the nearest point of the cone."],
  [/^-\\mathcal/, "The polar cone. All of it projects to the apex."],
  [/^\\mathcal ?\{?K/, "The second-order cone: the points whose first entry is at least the length of the rest."],
  [/^V\b|^V_/, "The derivative of the projection; at a kink, an element of its B-subdifferential."],
  [/^W\b|^W_/, "The Newton matrix: an element of the B-subdifferential of M."],
  [/^\\sigma_/, "The smallest singular value: the distance to the nearest singular matrix."],
  [/^\\kappa/, "The condition number: the largest singular value over the smallest."],
  [/^\\lambda/, "The multiplier of the cone constraint. At a solution it lies in K, at a right angle to x."],
  [/^\\mu/, "The multiplier of the equations Ax = b."],
  [/^\\eta/, "A spectral value: the first entry minus (η₁) or plus (η₂) the length of the rest."],
  [/^\\nu/, "The position on the central path, where x∘λ = νe. The solution is its limit as ν → 0."],
  [/^\\rho/, "Sets V's middle eigenvalue, (1 + ρ)/2."],
  [/^\\bar ?\{?w/, "The unit vector from the cone's axis towards the point."],
  [/^\\(mathrm|operatorname)\{Arw/, "The arrow matrix of interior-point methods. It has the same eigenvectors as V."],
  [/^u\^/, "A spectral vector: a ruling of the cone in the plane through the axis and the point."],
  [/^s(\^|_|$| =)/, "s = x − λ, the point that is projected. Where it lies decides V."],
  [/^x(\^|$)/, "The unknown of the standard form. At a solution it lies in K."],
  [/^k$/, "The number of the iterate."],
  [/^z$/, "The point that is projected."],
];

export function explain(tex: string): string | undefined {
  const bare = tex.replace(/^\\tint\{\w+\}\{(.*)\}$/, "$1");
  return GLOSSARY.find(([pattern]) => pattern.test(bare))?.[1];
}
