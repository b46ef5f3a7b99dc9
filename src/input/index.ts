export * from "./decode-text.ts";
export * from "./input-error.ts";
export * from "./limits.ts";
