import { memo } from "react";
import { type Basins, FATES, type Fate, fateOf, type Problem, type Result } from "../../../../src/index.ts";
import type { Theme } from "../../../figure/palette.ts";
import { edit } from "../../../state/store.ts";
import { short, tuple } from "../../../ui/numbers.ts";
import { letterOf } from "./overlay.ts";
import { converges, type Ramp, rampsOf, type Tally } from "./paint.ts";

const WORDS: Readonly<Record<Fate, { name: string; tip: string }>> = {
  elsewhere: { name: "to others", tip: "KKT points that each draw few starts, as those of a continuum do." },
  singular: { name: "singular", tip: "The run meets a singular W." },
  cycling: { name: "cycling", tip: "The run comes back to an earlier iterate." },
  diverged: { name: "diverged", tip: "The iterates grow without bound." },
  unfinished: { name: "unfinished", tip: "The run stalls, overflows, leaves the domain or uses up its steps." },
};

/** Never 0 % of something that occurs, nor 100 % beside it. */
function percent(share: number): string {
  const whole = Math.round(100 * share);
  return `${whole === 0 ? "<1" : whole === 100 && share < 1 ? ">99" : whole}%`;
}

function ending({ status, iterates }: Result): string {
  const fate = fateOf(status);
  const steps = `${iterates.length - 1} ${iterates.length === 2 ? "step" : "steps"}`;
  return fate === "elsewhere" ? `converges in ${steps}` : `${WORDS[fate].name} after ${steps}`;
}

const MOST_ENTRIES_SHOWN = 9;
/** A number this small beside 1 is what the solver's tolerance leaves of a 0. */
const tidy = (value: number) => (Math.abs(value) < 1e-11 ? 0 : value);

function attractorWords(attractors: Basins["attractors"], index: number, sense: Problem["sense"]) {
  const { x, objective } = attractors[index];
  const value = short(tidy(sense === "maximize" ? -objective : objective), 4);
  const where = x.length > MOST_ENTRIES_SHOWN ? "" : ` x = ${tuple(x.map(tidy))}`;
  return {
    name: attractors.length > 1 ? `to ${letterOf(index)}` : "to one point",
    tip: `The run reaches the KKT point${where} with objective ${value}.`,
  };
}

const gradient = ([quick, slow]: Ramp) => ({ background: `linear-gradient(to right, ${quick}, ${slow})` });

interface LegendProps {
  basins: Basins | null;
  counts: Tally | null;
  sharp: boolean;
  preview: Result | null;
  theme: Theme;
  sense: Problem["sense"];
}

export const Legend = memo(function Legend({ basins, counts, sharp, preview, theme, sense }: LegendProps) {
  const ramps = rampsOf(theme);
  const { attractors = [] } = basins ?? {};
  const found = (counts?.shares ?? []).map((share, outcome) => ({ share, outcome })).filter(({ share }) => share > 0);
  const entries = [...found.filter((e) => e.outcome >= FATES.length), ...found.filter((e) => e.outcome < FATES.length)];
  const ends = entries.filter(({ outcome }) => converges(outcome));
  const words = (outcome: number) => {
    const index = outcome - FATES.length;
    const { name, tip } = index < 0 ? WORDS[FATES[outcome]] : attractorWords(attractors, index, sense);
    return { name: ends.length === 1 && converges(outcome) ? "converge" : name, tip };
  };
  return (
    <>
      <ul className="basins-shares" aria-label="Basins" aria-busy={!sharp}>
        {entries.map(({ share, outcome }) => (
          <li key={outcome} data-tip={words(outcome).tip}>
            <span className="basins-swatch" style={{ background: ramps[outcome][1] }} />
            <strong>{percent(share)}</strong> {words(outcome).name}
          </li>
        ))}
      </ul>
      <p className="basins-steps note">
        {preview ? (
          <strong>From here: {ending(preview)}</strong>
        ) : (
          counts &&
          ends.length > 0 && (
            <>
              {counts.quick}
              <span className="basins-ramp" role="img" aria-label="to" style={gradient(ramps[ends[0].outcome])} />
              {counts.slow}+ steps
            </>
          )
        )}
      </p>
    </>
  );
});

export function OwnStart() {
  return (
    <p className="note basins-own">
      This method chooses its own start, so it has no basins.{" "}
      <button type="button" className="link" onClick={() => edit({ method: "newton", step: null })}>
        Switch to Newton
      </button>
    </p>
  );
}
