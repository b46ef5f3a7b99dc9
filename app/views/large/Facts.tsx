import { memo } from "react";
import { LONGEST_IN_ADDRESS } from "../../state/address.ts";
import { type Run, slowLane } from "../../state/run.ts";
import { useDoc } from "../../state/store.ts";
import { Section } from "../../ui/Section.tsx";
import { useTask } from "../../worker/use-task.ts";

export const counted = (count: number): string => count.toLocaleString("en-GB");

/** More sizes of cone than this are given as a range. */
const MOST_SIZES = 3;

/** The standard form in numbers. */
export const Sizes = memo(function Sizes({ run: { cones, result } }: { run: Run }) {
  const bySize = new Map<number, number>();
  for (const size of cones) bySize.set(size, (bySize.get(size) ?? 0) + 1);
  const sizes = [...bySize.keys()].filter((size) => size > 1).sort((a, b) => a - b);
  const halfLines = bySize.get(1) ?? 0;
  const groups: [string, number][] =
    sizes.length > MOST_SIZES
      ? [[`Cones of dimension ${sizes[0]} to ${sizes.at(-1)}`, cones.length - halfLines]]
      : sizes.map((size) => [`Cones of dimension ${size}`, bySize.get(size) ?? 0]);
  const rows: [string, number][] = [
    ["Variables", result.x.length],
    ["Equations", result.mu.length],
    ["Half-lines", halfLines],
    ...groups,
    ["Free variables", cones.reduce((left, size) => left - size, result.x.length)],
  ];
  return (
    <Section title="Size">
      <dl className="sizes">
        {rows
          .filter(([, count]) => count > 0)
          .map(([name, count]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{counted(count)}</dd>
            </div>
          ))}
      </dl>
    </Section>
  );
});

/** Says so when the address no longer holds the problem, and whether any link could. */
export function LinkNote() {
  const text = useDoc((doc) => (doc.model.length < LONGEST_IN_ADDRESS ? null : doc.model));
  const answer = useTask(slowLane, "linkRefusal", text);
  if (!answer || answer.input !== text) return null;
  return (
    <p className="note link-note">
      {answer.output ?? "This problem is too long for the address bar. Share still makes a link that holds it."}
    </p>
  );
}
