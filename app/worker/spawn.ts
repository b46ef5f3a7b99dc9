import SolverWorker from "./worker.ts?worker";

export const spawn = (): Worker => new SolverWorker();
