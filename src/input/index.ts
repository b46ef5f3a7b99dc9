export * from "./input-error.ts";
export * from "./limits.ts";
