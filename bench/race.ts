import type { Point, Problem } from "../src/problem/problem.ts";
import { residualVector } from "../src/problem/residual.ts";
import type { Result } from "../src/solve/result.ts";
import { createSolver, solve } from "../src/solve/solver.ts";
import { formulationsOf } from "./formulations.ts";
import type { Peer, PeerOutput } from "./peers.ts";
import { formatError, formatTime } from "./report.ts";
import { interleave, type Schedule, sample } from "./timing.ts";

interface Answer extends Point {
  readonly status: string;
  readonly objective: number;
  readonly iterations: number;
}

/** One solver in one formulation. `run` is timed; what it returns translates the answers afterwards. */
export interface Entrant {
  readonly formulation?: string;
  run(): () => Answer[];
}

export interface Score {
  readonly formulation?: string;
  /** Milliseconds per problem. */
  readonly time: number;
  /** The largest ‖M‖ at the solver's answers: one measure for all, in the standard form. */
  readonly error: number;
  /** `solved`, or else the first other status. */
  readonly status: string;
  /** Per problem. */
  readonly iterations: number;
  /** Of the last problem. */
  readonly objective: number;
}

/** A formulation this many times slower than the peer's best in a first trial is not timed further. */
const HOPELESS = 2;

const answerOf = (result: Result): Answer => ({ ...result, iterations: result.iterates.length - 1 });

export function coldEntrant(problem: Problem): Entrant {
  return {
    run() {
      const result = solve(problem);
      return () => [answerOf(result)];
    },
  };
}

/** Solves a closed loop of problems, each from the answer to the one before. */
export function warmEntrant(loop: Problem[]): Entrant {
  const solver = createSolver(loop[0]);
  let last = solver.solve(loop[0]);
  return {
    run() {
      const results = loop.map((problem) => {
        last = solver.solve(problem, { start: last });
        return last;
      });
      return () => results.map(answerOf);
    },
  };
}

/** The peer in each formulation, with all its matrices built beforehand. */
export function peerEntrants(peer: Peer, problems: Problem[], start: "cold" | "warm"): Entrant[] {
  return formulationsOf(problems[0]).map((formulation) => {
    const prepared = problems.map((problem) => peer(problem, { formulation }));
    let last: PeerOutput | undefined;
    return {
      formulation,
      run() {
        const outputs = prepared.map((solveOne) => {
          last = solveOne(start === "warm" ? last : undefined);
          return last;
        });
        return () => outputs.map((output) => output.read());
      },
    };
  });
}

function judge(entrant: Entrant, problems: Problem[]): Omit<Score, "time"> {
  const answers = entrant.run()();
  const errors = answers.map((answer, k) =>
    Math.sqrt(residualVector(problems[k], answer).reduce((sum, value) => sum + value * value, 0)),
  );
  return {
    formulation: entrant.formulation,
    error: Math.max(...errors),
    status: answers.find(({ status }) => status !== "solved")?.status ?? "solved",
    iterations: answers.reduce((sum, { iterations }) => sum + iterations, 0) / answers.length,
    objective: answers[answers.length - 1].objective,
  };
}

/** Those of a solver's formulations that solve the problem and could be its fastest. */
function shortlist(team: Entrant[], problems: Problem[]) {
  const judged = team.map((entrant) => ({ entrant, verdict: judge(entrant, problems) }));
  const solved = judged.filter(({ verdict }) => verdict.status === "solved");
  const eligible = solved.length > 0 ? solved : judged;
  if (eligible.length === 1) return eligible;
  const trials = eligible.map(({ entrant }) => Math.min(sample(entrant.run), sample(entrant.run)));
  return eligible.filter((_, k) => trials[k] <= HOPELESS * Math.min(...trials));
}

/** Times all teams side by side, and scores each by its fastest entrant. */
export function race(teams: Entrant[][], problems: Problem[], schedule: Schedule): Score[] {
  const field = teams.flatMap((team, index) => shortlist(team, problems).map((entry) => ({ ...entry, team: index })));
  const tasks = field.map(({ entrant }) => entrant.run);
  const times = interleave(tasks, schedule);
  const scores = field.map(({ verdict }, k) => ({ ...verdict, time: times[k] / problems.length }));
  return teams.map((_, team) => scores.filter((_, k) => field[k].team === team).sort((a, b) => a.time - b.time)[0]);
}

/** Whether the solver claims an optimum at all: a quick failure must not count as speed. */
export const succeeded = ({ status }: Score) => status === "solved" || status === "approximate";

export const scoreHeading = (solver: string) => [solver, "‖M‖"];

export function scoreCells({ time, iterations, formulation, error, status }: Score): string[] {
  const notes = [`${Number(iterations.toFixed(1))} it.`, ...(formulation ? [formulation] : [])];
  return [
    `${formatTime(time)} (${notes.join(", ")})`,
    formatError(error) + (status === "solved" ? "" : ` (${status})`),
  ];
}
