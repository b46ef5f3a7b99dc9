export { gradientAt, hessianAt, isConvex } from "./objective.ts";
export * from "./problem.ts";
export { newtonMatrix, residualVector } from "./residual.ts";
export * from "./shape.ts";
export { defaultStart } from "./start.ts";
export type { PlainPoint } from "./triple.ts";
