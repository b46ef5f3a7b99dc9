import { memo } from "react";
import { isDegenerate } from "../../../src/index.ts";
import { tint } from "../../figure/palette.ts";
import { Section } from "../../ui/Section.tsx";
import { SymbolHeader } from "../../ui/SymbolHeader.tsx";
import { Term } from "../../ui/Tex.tsx";
import { CASES, caseTex } from "./cases.ts";

/** More blocks in one case are counted and not named. */
const MOST_NAMED = 5;
const PLACES = { int: "inside the cone", bd: "on the cone's surface, but not 0", "0": "0" };

/** Lemma 3.3's table. `cases` is every block's case, joined by commas, which changes far less often than the run. */
export const CaseTable = memo(function CaseTable({ cases }: { cases: string }) {
  const blocks = cases.split(",");
  return (
    <Section title="The six cases" aside="Lemma 3.3">
      <table className="table six-cases" aria-label="The six cases">
        <thead>
          <tr>
            <th scope="col">set</th>
            <SymbolHeader name="Where x lies">
              <Term>{tint("x", "x^*")}</Term>
            </SymbolHeader>
            <SymbolHeader name="Where lambda lies">
              <Term>{tint("lambda", "\\lambda^*")}</Term>
            </SymbolHeader>
            <th scope="col">blocks</th>
          </tr>
        </thead>
        <tbody>
          {[...CASES].map(([name, { x, lambda }]) => {
            const members = blocks.flatMap((block, i) => (block === name ? [i + 1] : []));
            return (
              <tr
                key={name}
                data-met={members.length > 0 || undefined}
                data-degenerate={isDegenerate(name) || undefined}
              >
                <SymbolHeader scope="row" name={`Case ${name}`}>
                  <Term tip={`The blocks where x* is ${PLACES[x]}, and λ* is ${PLACES[lambda]}.`}>{caseTex(name)}</Term>
                </SymbolHeader>
                <td>{x}</td>
                <td>{lambda}</td>
                <td>{members.length > MOST_NAMED ? `${members.length} of ${blocks.length}` : members.join(", ")}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p className="note">Below the amber line, strict complementarity fails.</p>
    </Section>
  );
});
