import { describe, expect, it } from "vitest";
import { formulationsOf } from "../bench/formulations.ts";
import { clarabel, loadScs } from "../bench/peers.ts";
import { smallestCircle, smallProblems } from "../bench/problems.ts";
import { fromRows } from "../src/linalg/sparse-matrix.ts";
import { residualVector } from "../src/problem/residual.ts";

const peers = Object.entries({ Clarabel: clarabel, SCS: await loadScs() });

describe.each(peers)("%s, in every formulation", (_, peer) => {
  it("gives a KKT point of our standard form", () => {
    for (const [, problem] of smallProblems().filter(([name]) => !name.endsWith(".socp"))) {
      for (const formulation of formulationsOf(problem)) {
        const answer = peer(problem, { formulation })().read();
        expect(answer.status).toBe("solved");
        // A gap of 1e-8 leaves a point on a cone's boundary uncertain by its square root.
        expect(Math.hypot(...residualVector(problem, answer))).toBeLessThan(1e-3);
      }
    }
  });

  it("tells infeasible from unbounded", () => {
    const circle = smallestCircle(2);
    const unbounded = { ...circle, objective: { ...circle.objective, c: circle.objective.c.map((value) => -value) } };
    const infeasible = {
      ...circle,
      A: fromRows([[1, 0, 0, 0, 0, 0, 0, 0, 0]], 9),
      b: Float64Array.of(-1),
      objective: { ...circle.objective, c: new Float64Array(circle.A.columns) },
    };
    for (const [status, problem] of Object.entries({ unbounded, infeasible })) {
      for (const formulation of formulationsOf(problem)) {
        expect(peer(problem, { formulation })().read().status).toBe(status);
      }
    }
  });
});
