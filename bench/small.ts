import type { Problem } from "../src/problem/problem.ts";
import { clarabel, loadScs } from "./peers.ts";
import { dragLoop, smallProblems } from "./problems.ts";
import { coldEntrant, peerEntrants, race, scoreCells, scoreHeading, succeeded, warmEntrant } from "./race.ts";
import { formatError, formatRatio, type Report } from "./report.ts";
import { median } from "./timing.ts";

const SCHEDULE = { warmUp: 60, rounds: 11 };
const DRAG_STEPS = 24;

async function compare(start: "cold" | "warm", measure: string, goal: number, method: string): Promise<Report> {
  const peers = [clarabel, await loadScs()];
  const heats = smallProblems().map(([name, problem]) => {
    const problems: Problem[] = start === "warm" ? dragLoop(problem, DRAG_STEPS) : [problem];
    const ours = start === "warm" ? warmEntrant(problems) : coldEntrant(problem);
    return { name, problems, ours };
  });
  // The engine must have seen every kind of problem before the first is timed.
  for (let round = 0; round < 20; round++) for (const { ours } of heats) ours.run();

  const results = heats.flatMap(({ name, problems, ours }) => {
    const scores = race([[ours], ...peers.map((peer) => peerEntrants(peer, problems, start))], problems, SCHEDULE);
    const [own, ...others] = scores;
    const [rival] = others.filter(succeeded).sort((a, b) => a.time - b.time);
    // An example may be infeasible or unbounded on purpose, and then there is no error to compare.
    if (!rival) return [];
    const speed = succeeded(own) ? rival.time / own.time : 0;
    const { rows, columns } = problems[0].A;
    return {
      own,
      rival,
      speed,
      cells: [name, `${columns}, ${rows}`, ...scores.flatMap(scoreCells), formatRatio(speed)],
    };
  });
  const speed = median(results.map(({ speed }) => speed));
  const [own, rival] = (["own", "rival"] as const).map((side) => median(results.map((result) => result[side].error)));
  return {
    title: measure,
    method: `${method} Each peer is asked for 1e-8 and shown in its fastest formulation, its matrices built beforehand.`,
    table: [
      ["Problem", "n, m", ...["Lorentz Lab", "Clarabel", "SCS"].flatMap(scoreHeading), "Speed"],
      ...results.map(({ cells }) => cells),
    ],
    findings: [
      {
        measure: `${measure}, median of ${results.length}`,
        goal: `at least ${goal}× the faster peer's speed`,
        measured: `${formatRatio(speed)}, to ‖M‖ = ${formatError(own)} against ${formatError(rival)}`,
        met: speed >= goal && results.every((result) => result.own.status === "solved"),
      },
    ],
  };
}

export const cold = () =>
  compare("cold", "Cold solve of small problems", 3, "`solve` with `auto` from the default start, set-up included.");

export const warm = () =>
  compare(
    "warm",
    "Warm re-solve of small problems",
    10,
    `The data move by up to 2 % round a loop of ${DRAG_STEPS} steps; times are per step. Lorentz Lab and SCS start from ` +
      "their last answer, which Clarabel cannot. Lorentz Lab keeps its workspace, which neither peer's binding can.",
  );
