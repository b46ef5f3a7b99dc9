import { measureMemory } from "./memory.ts";
import { clarabel } from "./peers.ts";
import { smallestCircle } from "./problems.ts";
import { coldEntrant, peerEntrants, race, scoreCells, scoreHeading, succeeded } from "./race.ts";
import { formatBytes, formatRatio, type Report } from "./report.ts";

const SCHEDULE = { warmUp: 200, rounds: 5 };
const GROWTH_GOAL = 15;

export function scaling(): Report {
  const [few, many] = [1000, 10_000].map((points) => {
    const problem = smallestCircle(points);
    const [own, rival] = race([[coldEntrant(problem)], peerEntrants(clarabel, [problem], "cold")], [problem], SCHEDULE);
    const { held, peak } = measureMemory({ circle: points });
    const label = points.toLocaleString("en");
    const scores = [own, rival].flatMap(scoreCells);
    const cells = [label, ...scores, formatRatio(own.time / rival.time), formatBytes(held), formatBytes(peak)];
    return { label, own, held, cells };
  });
  const [time, memory] = [many.own.time / few.own.time, many.held / few.held];
  return {
    title: "Smallest circle around many points",
    method:
      "Seeded points in a square. Growth in memory compares what the solver holds, because the peak of the whole " +
      "process includes a fixed share for Node that would flatter it.",
    table: [
      ["Points", ...["Lorentz Lab", "Clarabel"].flatMap(scoreHeading), "Time", "Memory held", "Peak memory"],
      few.cells,
      many.cells,
    ],
    findings: [
      {
        measure: `Smallest circle, ${few.label} → ${many.label} points`,
        goal: `time and memory grow at most ${GROWTH_GOAL}×`,
        measured: `time ${formatRatio(time)}, memory ${formatRatio(memory)}`,
        met: Math.max(time, memory) <= GROWTH_GOAL && succeeded(few.own) && succeeded(many.own),
      },
    ],
  };
}
