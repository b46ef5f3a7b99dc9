import { memo, type ReactNode } from "react";
import type { Analysis, Choices, Conditions } from "../../../src/index.ts";
import { short } from "../../ui/numbers.ts";
import { Section } from "../../ui/Section.tsx";
import { SymbolHeader } from "../../ui/SymbolHeader.tsx";
import { Prose, Term } from "../../ui/Tex.tsx";

const TIPS = {
  a: "The columns of A along the eigenvectors of V whose eigenvalue is not 0 span all the equations. If that holds for the smallest V, it holds for every V.",
  b: "The Hessian plus the cone's curvature, λ₀/x₀ on β, is positive definite on the directions that keep Ax = b and have no part in α. If that holds for the largest V, it holds for every V.",
  c: "For a linear objective: the columns of A along the eigenvectors of V with eigenvalue 1 are independent. If that holds for the largest V, it holds for every V.",
  partition:
    "How many eigenvalues of V are 0 (α), between 0 and 1 (β), and 1 (γ), as in Proposition 3.2. At a degenerate block V can be chosen, and W with it.",
};

function Check({ holds, tip, value, children }: { holds: boolean; tip: string; value: string; children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: focus shows the explanation
    <li tabIndex={0} data-tip={tip} data-holds={holds}>
      <span className="check-mark" role="img" aria-label={holds ? "Holds:" : "Fails:"}>
        {holds ? "✓" : "✗"}
      </span>
      <span>{children}</span>
      <span>{value}</span>
    </li>
  );
}

function Second({ holds, second }: { holds: boolean; second: Conditions["second"] }) {
  if (second.condition === "c") {
    return (
      <Check holds={holds} tip={TIPS.c} value={`${second.rank} of ${second.of}`}>
        <Prose>{"(c) column rank of $AQ_\\gamma$"}</Prose>
      </Check>
    );
  }
  const { smallestEigenvalue: least, negative, zero } = second;
  const value = least === null ? "no direction left" : short(zero > 0 && negative === 0 ? 0 : least);
  return (
    <Check holds={holds} tip={TIPS.b} value={value}>
      (b) least curvature
    </Check>
  );
}

/** The theorem's two conditions. */
export function Checks({ analysis: { conditions, rowRank, secondOrder } }: { analysis: Analysis }) {
  if (!conditions) return <p className="note">The conditions were not checked at this point.</p>;
  return (
    <ul className="checks">
      <Check
        holds={Boolean(rowRank)}
        tip={TIPS.a}
        value={conditions.rows.of > 0 ? `${conditions.rows.rank} of ${conditions.rows.of}` : "no rows"}
      >
        <Prose>{"(a) row rank of $(AQ_\\beta,AQ_\\gamma)$"}</Prose>
      </Check>
      <Second holds={Boolean(secondOrder)} second={conditions.second} />
    </ul>
  );
}

/** Theorem 3.5 or 3.8 with its numbers. `choices` may be a moment older than `analysis`. */
export const Certificate = memo(function Certificate(props: { analysis: Analysis; choices: Choices | null }) {
  const { strictlyComplementary: strict, partition } = props.analysis;
  const choices = (props.choices?.degenerate.length === 0) === strict ? props.choices : null;
  const all = choices?.choices ?? [];
  const sigma = (choice?: Choices["choices"][number]) => (choice ? short(choice.smallest) : "…");
  const ends = [
    { name: strict ? "the only V" : "largest V", sizes: partition.largest, choice: all[0] },
    ...(strict ? [] : [{ name: "smallest V", sizes: partition.smallest, choice: all.at(-1) }]),
  ];
  const mixed = all.slice(1, -1).toSorted((p, q) => p.smallest - q.smallest);
  return (
    <Section title="Certificate" aside={`Theorem ${strict ? "3.5" : "3.8"}`}>
      <Checks analysis={props.analysis} />
      <table className="table choices" aria-label="Choices of W">
        <ChoicesHead />
        <tbody>
          {ends.map(({ name, sizes, choice }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{sizes.alpha}</td>
              <td>{sizes.beta}</td>
              <td>{sizes.gamma}</td>
              <td>{sigma(choice)}</td>
            </tr>
          ))}
          {mixed.length > 0 && (
            <tr>
              <th scope="row" colSpan={4}>
                least of {mixed.length} mixed choices
              </th>
              <td>{sigma(mixed[0])}</td>
            </tr>
          )}
        </tbody>
      </table>
      {choices && !choices.complete && <p className="note">There are more choices of V between these.</p>}
    </Section>
  );
});

const ChoicesHead = memo(function ChoicesHead() {
  return (
    <thead>
      <tr>
        <th scope="col">choice</th>
        {["alpha", "beta", "gamma"].map((name) => (
          <SymbolHeader key={name} name={`Size of ${name}`}>
            <Term tip={TIPS.partition}>{`|\\${name}|`}</Term>
          </SymbolHeader>
        ))}
        <SymbolHeader name="Smallest singular value of W">
          <Term>{"\\sigma_{\\min}(W)"}</Term>
        </SymbolHeader>
      </tr>
    </thead>
  );
});
