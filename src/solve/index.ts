export * from "./result.ts";
export * from "./solver.ts";
export * from "./interior/central-path.ts";
