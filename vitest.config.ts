import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{apps,packages,tests,bench,examples}/**/*.test.{ts,tsx}"],
    // Most suites wait on child processes (nodes, chains, browsers), so the limits allow for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
});
