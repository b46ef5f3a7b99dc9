export * from "./spectral.ts";
export * from "./subdifferential.ts";
