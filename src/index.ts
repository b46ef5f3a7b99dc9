// All that the app may use. The package's stable interface is the smaller library.ts.
export * from "./analysis/index.ts";
export * from "./cone/index.ts";
export * from "./formats/index.ts";
export * from "./input/index.ts";
export * from "./linalg/index.ts";
export * from "./model/index.ts";
export * from "./problem/index.ts";
export * from "./solve/index.ts";
