import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** With no timings from an earlier run, Vitest starts the largest files first. The longest suite is a small file. */
class ConsoleFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (/(console|markets).test.ts$/.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    include: ["{apps,packages,tests,bench,examples}/**/*.test.{ts,tsx}"],
    // Most suites wait on child processes (nodes, chains, browsers), so the limits allow for a busy machine.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    sequence: { sequencer: ConsoleFirst },
  },
});
