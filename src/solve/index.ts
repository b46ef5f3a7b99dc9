export * from "./result.ts";
export * from "./solver.ts";
