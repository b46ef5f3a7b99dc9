export * from "./input-error.ts";
