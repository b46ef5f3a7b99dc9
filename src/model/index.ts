export { setStart, setValue } from "./edit.ts";
export { MODEL_LIMITS } from "./limits.ts";
export * from "./model.ts";
export { readModel, readObjective } from "./read-model.ts";
export { type Token, tokenize } from "./tokens.ts";
export { MODEL_FUNCTIONS, MODEL_KEYWORDS } from "./vocabulary.ts";
export { writeModel } from "./write-model.ts";
