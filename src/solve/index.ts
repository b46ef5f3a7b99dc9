export * from "./interior/central-path.ts";
export * from "./result.ts";
export * from "./solver.ts";
export { DEFAULT_TOLERANCE } from "./tolerances.ts";
