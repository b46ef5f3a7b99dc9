import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { SparseMatrix } from "../src/linalg/sparse-matrix.ts";
import type { Problem } from "../src/problem/problem.ts";
import { type ConicForm, type Formulation, formulate, objectiveAt, type PlainPoint } from "./formulations.ts";

export type PeerStatus = "solved" | "infeasible" | "unbounded" | "failed";

export interface PeerResult extends PlainPoint {
  readonly status: PeerStatus;
  /** The author's objective, as in `Result`. */
  readonly objective: number;
  readonly iterations: number;
}

/** A peer's output before it is translated into our terms, which the benchmark leaves out of the peer's time. */
export interface PeerOutput {
  read(): PeerResult;
  /** What SCS accepts as a warm start. Clarabel, an interior-point method, takes none. */
  readonly warmStart?: object;
}

export interface PeerOptions {
  /** `standard` unless given. With `dual`, a problem that is infeasible on both sides may get either verdict. */
  readonly formulation?: Formulation;
  /** 1e-8 unless given: Clarabel's default, and asked of SCS too so that the two are comparable. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
}

/** Builds the peer's matrices once; the returned function only solves. */
export type Peer = (problem: Problem, options?: PeerOptions) => (previous?: PeerOutput) => PeerOutput;

const DEFAULT_TOLERANCE = 1e-8;
const require = createRequire(import.meta.url);

interface Answer {
  readonly status: PeerStatus | undefined;
  readonly v: ArrayLike<number>;
  readonly z: ArrayLike<number>;
  readonly iterations: number;
}

function translate(problem: Problem, form: ConicForm, formulation: Formulation, answer: Answer): PeerResult {
  const { status = "failed", v, z, iterations } = answer;
  const ofDual: Partial<Record<PeerStatus, PeerStatus>> = { infeasible: "unbounded", unbounded: "infeasible" };
  const point = form.recover(v, z);
  const objective = objectiveAt(problem, point.x);
  return { status: (formulation === "dual" && ofDual[status]) || status, objective, iterations, ...point };
}

const CLARABEL_STATUS: Record<string, PeerStatus> = {
  optimal: "solved",
  infeasible: "infeasible",
  unbounded: "unbounded",
};

export const clarabel: Peer = (problem, options = {}) => {
  const { formulation = "standard", tolerance = DEFAULT_TOLERANCE, maxIterations = 200 } = options;
  // The package's exports hide the raw binding, and its modelling layer would only add to Clarabel's time.
  const binding = require(join(dirname(require.resolve("cvxjs")), "../wasm/pkg/nodejs/clarabel_wasm.js"));
  const form = formulate(problem, formulation);
  const parts = (M: SparseMatrix) => [Uint32Array.from(M.columnStart), Uint32Array.from(M.rowIndex), M.values];
  const cones = JSON.stringify({ zero: form.zero, nonneg: form.linear, soc: form.cones, exp: 0, power: [] });
  const settings = JSON.stringify({
    verbose: false,
    max_iter: maxIterations,
    time_limit: 1e9,
    tol_gap_abs: tolerance,
    tol_gap_rel: tolerance,
  });
  const input = [...parts(form.P), form.q, ...parts(form.G), form.h, form.G.columns, form.G.rows, cones, settings];
  return () => {
    const output = binding.solve(...input);
    return {
      read: () =>
        translate(problem, form, formulation, {
          status: CLARABEL_STATUS[output.status],
          v: output.x ?? [],
          z: output.z ?? [],
          iterations: output.iterations,
        }),
    };
  };
};

const SCS_STATUS: Record<number, PeerStatus> = { 1: "solved", [-1]: "unbounded", [-2]: "infeasible" };

/** SCS's WebAssembly loads asynchronously. */
export async function loadScs(): Promise<Peer> {
  const binding = await require("scs-solver")();
  return (problem, { formulation = "standard", tolerance = DEFAULT_TOLERANCE, maxIterations = 100_000 } = {}) => {
    const form = formulate(problem, formulation);
    const { P, G } = form;
    const data = {
      m: G.rows,
      n: G.columns,
      ...{ A_x: [...G.values], A_i: [...G.rowIndex], A_p: [...G.columnStart] },
      ...(P.values.length > 0 && { P_x: [...P.values], P_i: [...P.rowIndex], P_p: [...P.columnStart] }),
      b: [...form.h],
      c: [...form.q],
    };
    const cone = { z: form.zero, l: form.linear, q: form.cones, qsize: form.cones.length };
    const unused = { bsize: 0, ep: 0, ed: 0, psize: 0 };
    const cones = { ...cone, ...unused };
    const settings = new binding.ScsSettings();
    binding.setDefaultSettings(settings);
    Object.assign(settings, { verbose: 0, epsAbs: tolerance, epsRel: tolerance, maxIters: maxIterations });
    return (previous) => {
      settings.warmStart = previous !== undefined;
      const output = binding.solve(data, cones, settings, previous?.warmStart ?? null);
      return {
        warmStart: output,
        read: () =>
          translate(problem, form, formulation, {
            status: SCS_STATUS[output.statusVal],
            v: output.x ?? [],
            z: output.y ?? [],
            iterations: output.info.iter,
          }),
      };
    };
  };
}
