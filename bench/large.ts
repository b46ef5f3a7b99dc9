import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "../src/formats/read-problem.ts";
import { measureMemory } from "./memory.ts";
import { clarabel } from "./peers.ts";
import { coldEntrant, peerEntrants, race, scoreCells, scoreHeading, succeeded } from "./race.ts";
import { type Finding, formatBytes, formatError, formatRatio, type Report } from "./report.ts";
import { geometricMean } from "./timing.ts";

const SCHEDULE = { warmUp: 0, rounds: 5 };

/** The problem of the paper's Table 4, and ‖M‖ in its last row. */
const TABLE_4 = { file: "nb_L1.mat.gz", residual: 4.8e-12 };
const MEMORY_GOAL = 300e6;
const MEAN_GOAL = 1.5;

function measure(folder: string, name: string) {
  const file = join(folder, name);
  const problem = readProblem(readFileSync(file), name);
  const [own, rival] = race([[coldEntrant(problem)], peerEntrants(clarabel, [problem], "cold")], [problem], SCHEDULE);
  const { peak } = measureMemory({ file });
  const ratio = own.time / rival.time;
  const size = `${problem.A.columns}, ${problem.A.rows}`;
  const objective = own.objective.toPrecision(10);
  const scores = [own, rival].flatMap(scoreCells);
  return {
    name,
    own,
    rival,
    peak,
    ratio,
    cells: [name, size, objective, ...scores, formatRatio(ratio), formatBytes(peak)],
  };
}

function tableFour({ own, rival, ratio, peak }: ReturnType<typeof measure>): Finding {
  const errors = `to ‖M‖ = ${formatError(own.error)} against ${formatError(rival.error)}`;
  return {
    measure: "nb_L1",
    goal: `‖M‖ ≤ ${TABLE_4.residual} in at most Clarabel's time, under ${formatBytes(MEMORY_GOAL)}`,
    measured: `${formatRatio(ratio)} its time, ${errors}, ${formatBytes(peak)}`,
    met: own.error <= TABLE_4.residual && ratio <= 1 && peak < MEMORY_GOAL,
  };
}

export function large(): Report {
  const title = "Large public problems";
  if (!process.env.SOCP_DATA) {
    const method = "Skipped: set SOCP_DATA to a folder whose large/ holds the problem files.";
    return { title, method, table: [], findings: [] };
  }
  const folder = join(process.env.SOCP_DATA, "large");
  const files = readdirSync(folder).filter((name) => /\.(mat|cbf)(\.gz)?$/.test(name));
  const results = files.sort().map((name) => measure(folder, name));
  const mean = geometricMean(results.map(({ ratio }) => ratio));
  const failures = results.filter(({ own }) => !succeeded(own)).length;
  return {
    title,
    method:
      "`solve` with `auto`, set-up included and reading left out, against Clarabel at 1e-8 in its fastest formulation. " +
      "Peak memory is that of a whole new process that reads and solves the file.",
    table: [
      ["File", "n, m", "Objective", ...["Lorentz Lab", "Clarabel"].flatMap(scoreHeading), "Time", "Peak memory"],
      ...results.map(({ cells }) => cells),
    ],
    findings: [
      ...results.filter(({ name }) => name === TABLE_4.file).map(tableFour),
      {
        measure: `${title}, geometric mean of ${results.length}`,
        goal: `at most ${MEAN_GOAL}× Clarabel's time`,
        measured: formatRatio(mean) + (failures > 0 ? `, with ${failures} unsolved` : ""),
        met: mean <= MEAN_GOAL && failures === 0,
      },
    ],
  };
}
