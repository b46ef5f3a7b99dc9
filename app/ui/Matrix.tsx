import { short } from "./numbers.ts";
import { Term, Tex } from "./Tex.tsx";

/** Entries this far below the largest are rounding, and read as 0. */
const NEGLIGIBLE = 1e-13;

/** A named matrix of numbers in the mathematics face. It is plain text, so it keeps up with a drag. */
export function Matrix({
  tex,
  rows,
  digits = 2,
}: {
  tex: string;
  rows: readonly (readonly number[])[];
  digits?: number;
}) {
  const entries = rows.flat();
  const floor = NEGLIGIBLE * Math.max(...entries.map(Math.abs));
  return (
    <div className="equation">
      <Term>{tex}</Term>
      <Tex>=</Tex>
      <div className="matrix math" style={{ gridTemplateColumns: `repeat(${rows[0]?.length ?? 1}, auto)` }}>
        {entries.map((value, i) => (
          <span key={i}>{short(Math.abs(value) < floor ? 0 : value, digits)}</span>
        ))}
      </div>
    </div>
  );
}
