import { arrowMatrix, type Subdifferential } from "../../../src/index.ts";
import { tint } from "../../figure/palette.ts";
import { Matrix } from "../../ui/Matrix.tsx";
import { short, tuple } from "../../ui/numbers.ts";
import { Fold, Section } from "../../ui/Section.tsx";
import { SymbolHeader } from "../../ui/SymbolHeader.tsx";
import { Prose, Term, Tex } from "../../ui/Tex.tsx";
import { ErrorPlot } from "./ErrorPlot.tsx";
import { P_K } from "./marks.ts";
import type { Point } from "./point.ts";

const CASES: Readonly<Record<Subdifferential["case"], string>> = {
  a: "Off both surfaces, the Jacobian alone: $I$, $0$, or between the cones $\\rho=z_0/\\|\\bar z\\|$.",
  b: "On the surface of $\\mathcal K$: $I$ and $\\rho=1$.",
  c: "On the surface of $-\\mathcal K$: $0$ and $\\rho=-1$.",
  d: "At the apex: $I$, $0$, and every $\\rho\\in[-1,1]$ with every unit vector $\\bar w$.",
};
const FORM = "\\frac12\\begin{pmatrix}1&\\bar w^\\top\\\\\\bar w&(1+\\rho)I-\\rho\\bar w\\bar w^\\top\\end{pmatrix}";
const ARROW = "\\operatorname{Arw}(z)";

/** η₁u⁽¹⁾ + η₂u⁽²⁾ with its numbers in plain text. */
function Sum({ lower, upper }: { lower: number; upper: number }) {
  return (
    <>
      <span className="math">{short(lower)}</span>
      <Term>{"u^{(1)}"}</Term>
      <span className="math">{`${upper < 0 ? "−" : "+"} ${short(Math.abs(upper))}`}</span>
      <Term>{"u^{(2)}"}</Term>
    </>
  );
}

function Decomposition({ point: { spectral, projection } }: { point: Point }) {
  return (
    <Section title="Spectral decomposition" aside="Lemma 2.2">
      <div className="formulas">
        <Term>{tint("s", "z")}</Term>
        <div>
          <Tex>=</Tex>
          <Sum {...spectral} />
        </div>
        <Term>{tint("x", `${P_K}(z)`)}</Term>
        <div>
          <Tex>=</Tex>
          <Sum lower={Math.max(0, spectral.lower)} upper={Math.max(0, spectral.upper)} />
        </div>
        <span />
        <div>
          <Tex>=</Tex>
          <span className="math">{tuple(projection)}</span>
        </div>
      </div>
    </Section>
  );
}

function Eigenvalues({ point: { z, spectral, eigenpairs } }: { point: Point }) {
  const rows = [
    ["along the ruling", "(1,\\bar w)", eigenpairs[2].value, spectral.upper],
    ["around the cone", "(0,\\bar v)", eigenpairs[1].value, z[0]],
    ["normal to it", "(1,-\\bar w)", eigenpairs[0].value, spectral.lower],
  ] as const;
  return (
    <Section title="Eigenvalues" aside="Lemma 2.7">
      <table className="table eigenvalues" aria-label="Eigenvalues">
        <thead>
          <tr>
            <th scope="col">shared eigenvector</th>
            <SymbolHeader name="Of V">
              <Term>{tint("eigen", "V")}</Term>
            </SymbolHeader>
            <SymbolHeader name="Of the arrow matrix">
              <Term>{ARROW}</Term>
            </SymbolHeader>
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, vector, ofV, ofArrow]) => (
            <tr key={name}>
              <th scope="row">
                {name} <Tex>{tint("muted", vector)}</Tex>
              </th>
              <td className="tint-eigen">{short(ofV)}</td>
              <td>{short(ofArrow)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Matrix tex={ARROW} rows={arrowMatrix(z)} digits={3} />
    </Section>
  );
}

export function PointNumbers({ point }: { point: Point }) {
  const current = point.subdifferential.case;
  const lemma = `Lemma 2.6 (${current})`;
  return (
    <>
      <Decomposition point={point} />
      <Section
        title={current === "a" ? "Jacobian" : "On a kink"}
        aside={current === "a" ? lemma : <mark>{lemma}</mark>}
      >
        <Matrix tex={tint("eigen", "V")} rows={point.V} />
      </Section>
      <Eigenvalues point={point} />
      <ErrorPlot point={point} />
      <div className="folds">
        <Fold title="All cases of Lemma 2.6">
          <p>
            <Prose>Each element is $I$, $0$ or</Prose>
          </p>
          <Tex>{FORM}</Tex>
          <ol className="lemma-cases">
            {Object.entries(CASES).map(([name, text]) => (
              <li key={name} aria-current={name === current || undefined}>
                ({name}) <Prose>{text}</Prose>
              </li>
            ))}
          </ol>
        </Fold>
      </div>
    </>
  );
}
