import { tint } from "../../figure/palette.ts";
import { length } from "../../figure/vector.ts";
import { short, tuple } from "../../ui/numbers.ts";
import { Section } from "../../ui/Section.tsx";
import { Prose, Term, Tex } from "../../ui/Tex.tsx";
import { P_K } from "./marks.ts";
import type { Pair } from "./pair.ts";

const MARGIN_TIP = "The smaller spectral value. It is negative exactly outside K.";

export function PairNumbers({ pair }: { pair: Pair }) {
  const { margins, product, complementary } = pair;
  const conditions = [
    [`${tint("x", "x")}\\in\\mathcal K`, "\\eta_1(x)", MARGIN_TIP, margins[0], margins[0] >= 0],
    [`${tint("lambda", "y")}\\in\\mathcal K`, "\\eta_1(y)", MARGIN_TIP, margins[1], margins[1] >= 0],
    ["x^\\top y=0", "x^\\top y", "The inner product. It is 0 at a right angle.", product, product === 0],
  ] as const;
  const steps = [
    [tint("s", "x-y"), "The point that is projected.", tuple(pair.difference)],
    [tint("x", `${P_K}(x-y)`), undefined, tuple(pair.projection)],
    [`x-${P_K}(x-y)`, "The natural residual. Rounding counts as 0.", tuple(pair.residual)],
  ] as const;
  return (
    <>
      <p className={`verdict ${complementary ? "good" : ""}`}>
        {complementary
          ? "Complementary: the residual is 0."
          : `Not complementary: ‖residual‖ = ${short(length(pair.residual))}.`}
      </p>
      <Section title="Three conditions" aside="Lemma 2.1">
        <table className="table conditions" aria-label="Conditions">
          <tbody>
            {conditions.map(([condition, measure, tip, value, holds]) => (
              <tr key={measure}>
                <td>
                  <Tex>{condition}</Tex>
                </td>
                <td>
                  <Term tip={tip}>{measure}</Term> <span className="math">= {short(value)}</span>
                </td>
                <td data-holds={holds}>{holds ? "holds" : "fails"}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Section>
      <Section title="One equation" aside="Lemma 2.1">
        {steps.map(([tex, tip, value]) => (
          <div className="pair-step" key={tex}>
            <Term tip={tip}>{tex}</Term>
            <span className="math">= {value}</span>
          </div>
        ))}
      </Section>
      <p className="description">
        <Prose>
          {
            "The three conditions hold together exactly when the equation does. With the multiplier $\\lambda$ for $y$, this turns the KKT conditions into the system $M(z)=0$ that Newton's method solves."
          }
        </Prose>
      </p>
    </>
  );
}
