import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,app,test,scripts}/**/*.test.ts"],
    // No test measures time, so the limit only has to catch a hang on a busy machine.
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
});
