import { type Problem, toRows } from "../../../src/index.ts";
import { useRunStore } from "../../state/run.ts";
import { Matrix } from "../../ui/Matrix.tsx";
import { Tex } from "../../ui/Tex.tsx";

/** Beyond this many variables only the sizes are given. */
const MOST_WRITTEN_OUT = 24;

function product({ cones, free }: Problem): string {
  const factors: [string, number][] = [];
  for (const size of cones) {
    const tex = `\\mathcal K^{${size}}`;
    const last = factors.at(-1);
    if (last?.[0] === tex) last[1]++;
    else factors.push([tex, 1]);
  }
  const parts = factors.map(([tex, times]) =>
    times > 3 ? `(${tex})^{${times}}` : Array(times).fill(tex).join("\\times"),
  );
  return [...parts, ...(free ? [`\\mathbb R^{${free}}`] : [])].join("\\times");
}

/** What the model became: the form of Section 3. */
export function StandardForm() {
  const model = useRunStore((state) => state.model);
  if (!model) return null;
  const { problem, components } = model;
  const { objective, A, b } = problem;
  const f = objective.kind === "nonlinear" ? "f(x)" : `c^\\top x${objective.Q ? "+\\tfrac12x^\\top Qx" : ""}`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide matrix scrolls, also by keyboard
    <figure className="standard-form" aria-label="The standard form" tabIndex={0}>
      <Tex>{`\\min\\ ${f}${A.rows ? "\\quad\\text{s.t.}\\ Ax=b" : ""}`}</Tex>
      <Tex>{`x\\in${product(problem)}`}</Tex>
      {A.columns > MOST_WRITTEN_OUT ? (
        <p className="note">
          {A.columns} variables and {A.rows} equations.
        </p>
      ) : (
        <>
          <Tex>{`x=(${components.join(",\\allowbreak ")})`}</Tex>
          {objective.kind === "quadratic" && <Matrix tex="c" rows={[[...objective.c]]} digits={4} />}
          {objective.kind === "quadratic" && objective.Q && <Matrix tex="Q" rows={toRows(objective.Q)} digits={4} />}
          {A.rows > 0 && <Matrix tex="A" rows={toRows(A)} digits={4} />}
          {A.rows > 0 && <Matrix tex="b" rows={[[...b]]} digits={4} />}
        </>
      )}
    </figure>
  );
}
